package dev.parley.cli.internal.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.OutputFileOptions;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.convert.SpecConversion;
import dev.parley.interop.internal.convert.SpecConversionWarning;
import dev.parley.tasks.internal.diff.ConversionDiffTask;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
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
        footer = {
            "  parley convert swagger.json --output openapi.yaml",
            "  parley convert castles.ctr.yaml moats.yaml --to 3.0 --output all.json"
        })
public final class ConvertSpecCommand extends AbstractCommand {
    private static final int MAX_LINES_SHOWN = 30;

    enum Format {
        YAML,
        JSON
    }

    @Parameters(
            paramLabel = "SPEC",
            arity = "1..*",
            description = "A file or URL, with all that it refers to. Several are merged.")
    private List<String> locations = List.of();

    @Option(names = "--to", paramLabel = "VERSION", description = "3.0 or 3.1. Default: 3.1, unless all are 3.0.")
    private @Nullable String to;

    @Option(names = "--format", paramLabel = "FORMAT", description = "yaml or json. Default: by file name, else yaml.")
    private @Nullable Format format;

    @Mixin
    private OutputFileOptions output = new OutputFileOptions();

    @Override
    public Integer call() {
        output.requireWritable();
        List<OpenApiSpec> specs = locations.stream()
                .distinct()
                .map(location -> OpenApiSpec.read(location, project()))
                .toList();
        SpecConversion conversion = SpecConversion.of(specs, targetVersion(specs));
        ObjectNode document = conversion.document();
        String name = output.file().map(Path::toString).orElse("the result");
        List<Change> differences =
                ConversionDiffTask.run(new ConversionDiffTask.Request(specs, document, name), project());
        if (!isJson() || output.file().isPresent()) {
            output.write(console, serialize(document));
        }
        if (isJson()) {
            console.print(toJson(conversion, differences));
        }
        printSection("Renamed or not converted:", conversion.warnings(), Object::toString);
        printSection("The result does not mean the same as its source:", differences, ConvertSpecCommand::describe);
        output.file()
                .ifPresent(file -> console.printToStderr("Wrote " + file + " (OpenAPI "
                        + document.path("openapi").asText() + ")."));
        return ExitCode.of(differences.isEmpty());
    }

    private OpenApiVersion targetVersion(List<OpenApiSpec> specs) {
        if (to == null) {
            return SpecConversion.defaultTargetVersion(specs);
        }
        rejectIf(
                !to.matches("3\\.[01](\\.\\d+)?"),
                "Parley does not write OpenAPI " + to + ". Give --to 3.0 or --to 3.1.");
        return to.startsWith("3.0") ? OpenApiVersion.OPENAPI_3_0 : OpenApiVersion.OPENAPI_3_1;
    }

    private String serialize(ObjectNode document) {
        if (format == null) {
            return AtomicFileWriter.serializeFor(output.file().orElse(Path.of("")), document);
        }
        return format == Format.JSON ? Json.pretty(document) + "\n" : YamlWriter.write(document);
    }

    private ObjectNode toJson(SpecConversion conversion, List<Change> differences) {
        ObjectNode result =
                Json.object().put("file", output.file().map(Path::toString).orElse(null));
        ArrayNode remarks = result.putArray("remarks");
        for (SpecConversionWarning warning : conversion.warnings()) {
            remarks.addObject().put("place", warning.location()).put("message", warning.message());
        }
        ArrayNode changes = result.putArray("differences");
        differences.forEach(change -> changes.addObject()
                .put("code", change.code())
                .put("operation", change.operation().orElse(null))
                .put("where", change.where())
                .put("message", change.message()));
        return output.file().isPresent() ? result : result.set("spec", conversion.document());
    }

    private <T> void printSection(String heading, List<T> items, Function<T, String> format) {
        List<String> lines = items.stream().map(format).toList();
        if (!lines.isEmpty() && !isJson()) {
            console.printToStderr(heading);
            TextTable.firstLines(MAX_LINES_SHOWN, lines).forEach(console::printToStderr);
        }
    }

    /** Omits the message, because it assumes a direction, and the change may come from either. */
    private static String describe(Change change) {
        return (change.operation().map(id -> id + ", ").orElse("") + change.where()) + " [" + change.code() + "]";
    }
}
