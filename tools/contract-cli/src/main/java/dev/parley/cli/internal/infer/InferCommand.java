package dev.parley.cli.internal.infer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.OutputFile;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.document.Source;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.infer.Inference;
import dev.parley.interop.internal.infer.drift.Drift;
import dev.parley.interop.internal.infer.drift.Merge;
import dev.parley.interop.internal.infer.drift.Survey;
import dev.parley.interop.internal.infer.openapi.Preferences;
import dev.parley.interop.internal.infer.schema.Dialect;
import dev.parley.interop.internal.infer.traffic.Traffic;
import dev.parley.manifest.internal.FolderFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley infer}. */
@Command(
        name = "infer",
        description = {
            "Write a spec from traffic, or find where a spec has drifted from it.",
            "It reads HAR files, Postman collections and fixtures. With --spec, it exits with 1 on drift."
        },
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley infer web.har castles.postman_collection.json -o openapi.yaml",
            "  parley infer web.har --spec openapi.yaml --partial",
            "  parley infer web.har --spec openapi.yaml --merge -o openapi.yaml --force"
        })
public final class InferCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "A HAR file, a Postman collection or environment, or a folder of them.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--provider", paramLabel = "NAME", description = "Read this provider's fixtures from the store.")
    private String provider = "";

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "A host of the API. Default: the spec's servers, else the busiest of each file.")
    private List<String> hosts = new ArrayList<>();

    @Option(
            names = "--path",
            paramLabel = "TEMPLATE",
            description = "A path that wins over the guess, such as /repos/{owner}/{repo}.")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--spec", paramLabel = "SPEC", description = "Report the drift of this OpenAPI file or URL.")
    private String spec = "";

    @Option(
            names = "--partial",
            description = "With --spec: the traffic covers only some of the API, so nothing is stale.")
    private boolean isPartial;

    @Option(names = "--merge", description = "With --spec: write it with the drift merged in.")
    private boolean merges;

    @Mixin
    private OutputFile output = new OutputFile();

    @Option(
            names = "--format",
            paramLabel = "yaml|json",
            description = "Default: by the name of the output or the spec, else yaml.")
    private String format = "";

    @Option(names = "--openapi", paramLabel = "3.0|3.1", description = "The version of a new spec. Default: 3.1.")
    private String version = "";

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of a new spec.")
    private String title = "";

    @Option(names = "--no-examples", description = "Write no example, and so no value from the traffic.")
    private boolean hasNoExamples;

    @Mixin
    private CommonOptions options = new CommonOptions();

    private final Terminal terminal;

    public InferCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        checkFlags();
        output.check();
        require(
                output.file().stream().noneMatch(target -> files.stream().anyMatch(file -> isSame(file, target))),
                "The spec would overwrite a file that it is made from. Name another with --output.");
        Optional<Source> source = spec.isEmpty() ? Optional.empty() : Optional.of(Source.find(spec));
        Optional<OpenApi> existing = source.map(OpenApi::read);
        Traffic traffic = Traffic.read(new Traffic.Sources(files, provider, hosts, options.settings()), existing);
        Preferences preferences = new Preferences(
                title, version.equals("3.0") ? Dialect.OPENAPI_3_0 : Dialect.OPENAPI_3_1, paths, !hasNoExamples);
        InferReport report = new InferReport(terminal, options.json(), traffic);
        if (existing.isEmpty()) {
            JsonNode written = Inference.of(traffic, preferences);
            report.inferred(written, write(written, Optional.empty()));
            return Exit.FINE;
        }
        if (merges) {
            Merge merge = Merge.of(existing.get(), source.flatMap(Source::file), traffic, preferences);
            noteLosses(merge, existing.get(), traffic);
            report.merged(merge, isPartial ? List.of() : merge.stale(), write(merge.tree(), merge.text()));
            return merge.left().isEmpty() ? Exit.FINE : Exit.FINDING;
        }
        Survey survey = new Survey(existing.get(), traffic, preferences);
        List<Drift> drift = Stream.concat(survey.shown().stream(), isPartial ? Stream.empty() : survey.stale().stream())
                .toList();
        report.compared(drift, survey.calls());
        return drift.isEmpty() ? Exit.FINE : Exit.FINDING;
    }

    private void checkFlags() {
        require(format.matches("yaml|json|"), "--format is yaml or json.");
        require(version.matches("3\\.[01]|"), "--openapi is 3.0 or 3.1.");
        require(!spec.isEmpty() || !(merges || isPartial), "--merge and --partial need a spec. Give it with --spec.");
        require(
                spec.isEmpty() || (version + title).isEmpty(),
                "--openapi and --title are for a new spec. Leave them out, or --spec.");
        require(
                spec.isEmpty() || merges || (output.file().isEmpty() && format.isEmpty()),
                "With --spec, only --merge writes a spec. Add it, or leave out --output and --format.");
        require(
                !(format.equals("yaml")
                        && output.file().filter(InferCommand::isJson).isPresent()),
                "A file named .json must hold JSON. Rename it, or leave out --format.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ParleyException(otherwise);
        }
    }

    private static boolean isSame(Path one, Path other) {
        return FolderFiles.real(one.toAbsolutePath()).equals(FolderFiles.real(other.toAbsolutePath()));
    }

    private static boolean isJson(Object name) {
        return name.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private boolean writesJson() {
        return format.isEmpty() ? output.file().map(InferCommand::isJson).orElse(isJson(spec)) : format.equals("json");
    }

    private void noteLosses(Merge merge, OpenApi existing, Traffic traffic) {
        if (!isJson(spec) && (writesJson() || merge.text().isEmpty())) {
            traffic.assumptions()
                    .add("The merged spec is rewritten, without the comments and layout of " + existing.name()
                            + ".");
        }
        if (existing.documents().loaded().size() > 1) {
            traffic.assumptions()
                    .add(
                            "Only the spec's first file is written, so keep it beside the others. `parley convert` merges them into one file.");
        }
    }

    /** With {@code --json}, standard output carries the report, and the spec is part of that report. */
    private Optional<Path> write(JsonNode tree, Optional<String> yaml) {
        if (!options.json() || output.file().isPresent()) {
            output.write(
                    terminal, writesJson() ? Json.pretty(tree) + "\n" : yaml.orElseGet(() -> YamlWriter.write(tree)));
        }
        return output.file();
    }
}
