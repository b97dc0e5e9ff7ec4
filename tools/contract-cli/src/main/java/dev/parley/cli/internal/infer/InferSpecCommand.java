package dev.parley.cli.internal.infer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.OutputFileOptions;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.infer.SpecInference;
import dev.parley.interop.internal.infer.drift.DriftMergeResult;
import dev.parley.interop.internal.infer.drift.SpecDrift;
import dev.parley.interop.internal.infer.drift.SpecDriftDetector;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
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
public final class InferSpecCommand implements Callable<Integer> {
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
    private OutputFileOptions output = new OutputFileOptions();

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
    private CommonCommandOptions options = new CommonCommandOptions();

    private final CommandConsole console;

    public InferSpecCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        validateFlags();
        output.requireWritable();
        require(
                output.file().stream().noneMatch(target -> files.stream().anyMatch(file -> isSameFile(file, target))),
                "The spec would overwrite a file that it is made from. Name another with --output.");
        Optional<SpecFileLocation> source =
                spec.isEmpty() ? Optional.empty() : Optional.of(SpecFileLocation.find(spec, options.project(console)));
        Optional<OpenApiSpec> existing = source.map(found -> OpenApiSpec.read(found, options.project(console)));
        RecordedApiTraffic traffic = RecordedApiTraffic.read(
                new RecordedApiTraffic.Sources(files, provider, hosts, options.project(console)), existing);
        SpecInferenceOptions preferences = new SpecInferenceOptions(
                title,
                version.equals("3.0") ? OutputSchemaDialect.OPENAPI_3_0 : OutputSchemaDialect.OPENAPI_3_1,
                paths,
                !hasNoExamples);
        InferenceReportPrinter report = new InferenceReportPrinter(console, options.json(), traffic);
        if (existing.isEmpty()) {
            JsonNode written = SpecInference.infer(traffic, preferences);
            report.printInferred(written, write(written, Optional.empty()));
            return ExitCode.SUCCESS;
        }
        if (merges) {
            DriftMergeResult merge =
                    DriftMergeResult.of(existing.get(), source.flatMap(SpecFileLocation::file), traffic, preferences);
            addMergeWarnings(merge, existing.get(), traffic);
            report.printMerged(merge, isPartial ? List.of() : merge.stale(), write(merge.tree(), merge.yamlText()));
            return merge.remaining().isEmpty() ? ExitCode.SUCCESS : ExitCode.CHECK_FAILED;
        }
        SpecDriftDetector detector = new SpecDriftDetector(existing.get(), traffic, preferences);
        List<SpecDrift> drift = Stream.concat(
                        detector.observedDrift().stream(), isPartial ? Stream.empty() : detector.staleDrift().stream())
                .toList();
        report.printDrift(drift, detector.comparedCallCount());
        return drift.isEmpty() ? ExitCode.SUCCESS : ExitCode.CHECK_FAILED;
    }

    private void validateFlags() {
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
                        && output.file().filter(InferSpecCommand::isJson).isPresent()),
                "A file named .json must hold JSON. Rename it, or leave out --format.");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new ParleyException(message);
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        return FolderBundleFiles.realPath(one.toAbsolutePath())
                .equals(FolderBundleFiles.realPath(other.toAbsolutePath()));
    }

    private static boolean isJson(Object name) {
        return name.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private boolean writesJson() {
        return format.isEmpty()
                ? output.file().map(InferSpecCommand::isJson).orElse(isJson(spec))
                : format.equals("json");
    }

    private void addMergeWarnings(DriftMergeResult merge, OpenApiSpec existing, RecordedApiTraffic traffic) {
        if (!isJson(spec) && (writesJson() || merge.yamlText().isEmpty())) {
            traffic.assumptions()
                    .add("The merged spec is rewritten, without the comments and layout of " + existing.name() + ".");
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
                    console, writesJson() ? Json.pretty(tree) + "\n" : yaml.orElseGet(() -> YamlWriter.write(tree)));
        }
        return output.file();
    }
}
