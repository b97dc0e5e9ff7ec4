package dev.parley.cli.internal.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.OutputFile;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.document.Source;
import dev.parley.internal.document.Version;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.convert.Conversion;
import dev.parley.interop.internal.convert.Remark;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley convert}. */
@Command(
        name = "convert",
        description = {
            "Write CTR, Swagger 2 or OpenAPI files as one OpenAPI 3 file.",
            "It compares the result with each source, and exits with 1 if their meanings differ."
        },
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley convert swagger.json --output openapi.yaml",
            "  parley convert castles.ctr.yaml moats.yaml --to 3.0 --output all.json"
        })
public final class ConvertCommand implements Callable<Integer> {
    private static final int SHOWN = 30;

    enum Format {
        YAML,
        JSON
    }

    private final Terminal terminal;

    @Parameters(
            paramLabel = "SPEC",
            arity = "1..*",
            description = "A file or URL, with all that it refers to. Several are merged.")
    private List<String> locations = List.of();

    @Option(
            names = "--to",
            paramLabel = "VERSION",
            description = "3.0 or 3.1. Default: 3.1, unless every source is 3.0.")
    private @Nullable String to;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "yaml or json. Default: by the file's name, else yaml.")
    private @Nullable Format format;

    @Mixin
    private OutputFile output = new OutputFile();

    @Mixin
    private CommonOptions options = new CommonOptions();

    public ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        output.check();
        List<OpenApi> specs = locations.stream()
                .distinct()
                .map(location -> OpenApi.read(Source.find(location)))
                .toList();
        Conversion conversion = Conversion.of(specs, target(specs));
        ObjectNode document = conversion.document();
        List<Change> differences = Differences.between(
                specs, document, output.file().map(Path::toString).orElse("the result"));
        if (!options.json() || output.file().isPresent()) {
            write(document);
        }
        if (options.json()) {
            terminal.print(json(conversion, differences));
        }
        tell(
                "Renamed or not converted:",
                conversion.remarks().stream().map(Remark::toString).toList());
        tell(
                "The result does not mean the same as its source:",
                differences.stream().map(Differences::describe).toList());
        output.file()
                .ifPresent(file -> terminal.tell("Wrote " + file + " (OpenAPI "
                        + document.path("openapi").asText() + ")."));
        return differences.isEmpty() ? Exit.FINE : Exit.FINDING;
    }

    private Version target(List<OpenApi> specs) {
        if (to == null) {
            return Conversion.usualTarget(specs);
        }
        if (!to.matches("3\\.[01](\\.\\d+)?")) {
            throw new ParleyException("Parley does not write OpenAPI " + to + ". Give --to 3.0 or --to 3.1.");
        }
        return to.startsWith("3.0") ? Version.OPENAPI_3_0 : Version.OPENAPI_3_1;
    }

    private void write(ObjectNode document) {
        if (format == null) {
            output.write(terminal, document);
        } else {
            output.write(terminal, format == Format.JSON ? Json.pretty(document) + "\n" : YamlWriter.write(document));
        }
    }

    private ObjectNode json(Conversion conversion, List<Change> differences) {
        ObjectNode result =
                Json.object().put("file", output.file().map(Path::toString).orElse(null));
        ArrayNode remarks = result.putArray("remarks");
        conversion
                .remarks()
                .forEach(remark ->
                        remarks.addObject().put("place", remark.place()).put("message", remark.message()));
        ArrayNode changes = result.putArray("differences");
        differences.forEach(change -> changes.addObject()
                .put("code", change.code())
                .put("operation", change.operation().orElse(null))
                .put("where", change.where())
                .put("message", change.message()));
        return output.file().isPresent() ? result : result.set("spec", conversion.document());
    }

    private void tell(String heading, List<String> lines) {
        if (!lines.isEmpty() && !options.json()) {
            terminal.tell(heading);
            lines.stream().limit(SHOWN).forEach(line -> terminal.tell("  " + line));
            if (lines.size() > SHOWN) {
                terminal.tell("  ... and " + (lines.size() - SHOWN) + " more, which --json lists.");
            }
        }
    }
}
