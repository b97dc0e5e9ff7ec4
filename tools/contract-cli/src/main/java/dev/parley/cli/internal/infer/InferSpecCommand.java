package dev.parley.cli.internal.infer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.common.AbstractCommand;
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
        footer = {
            "  parley infer web.har castles.postman_collection.json -o openapi.yaml",
            "  parley infer web.har --spec openapi.yaml --partial",
            "  parley infer web.har --spec openapi.yaml --merge -o openapi.yaml --force"
        })
public final class InferSpecCommand extends AbstractCommand {
    @Parameters(paramLabel = "FILE", description = "A HAR file, Postman collection or environment, or folder of them.")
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

    @Option(names = "--partial", description = "With --spec: the traffic covers part of the API, so nothing is stale.")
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

    @Override
    public Integer call() {
        validateFlags();
        output.requireWritable();
        rejectIf(
                output.file().stream().anyMatch(target -> files.stream().anyMatch(file -> isSameFile(file, target))),
                "The spec would overwrite a file that it is made from. Name another with --output.");
        Optional<SpecFileLocation> source =
                spec.isEmpty() ? Optional.empty() : Optional.of(SpecFileLocation.find(spec, project()));
        Optional<OpenApiSpec> existing = source.map(found -> OpenApiSpec.read(found, project()));
        RecordedApiTraffic traffic =
                RecordedApiTraffic.read(new RecordedApiTraffic.Sources(files, provider, hosts, project()), existing);
        OutputSchemaDialect dialect =
                version.equals("3.0") ? OutputSchemaDialect.OPENAPI_3_0 : OutputSchemaDialect.OPENAPI_3_1;
        SpecInferenceOptions options = new SpecInferenceOptions(title, dialect, paths, !hasNoExamples);
        InferenceReportPrinter report = new InferenceReportPrinter(console, isJson(), traffic);
        if (existing.isEmpty()) {
            JsonNode written = SpecInference.infer(traffic, options);
            report.printInferred(written, write(written, Optional.empty()));
            return ExitCode.SUCCESS;
        }
        if (merges) {
            DriftMergeResult merge =
                    DriftMergeResult.of(existing.get(), source.flatMap(SpecFileLocation::file), traffic, options);
            addMergeWarnings(merge, existing.get(), traffic);
            report.printMerged(merge, isPartial ? List.of() : merge.stale(), write(merge.tree(), merge.yamlText()));
            return ExitCode.of(merge.remaining().isEmpty());
        }
        SpecDriftDetector detector = new SpecDriftDetector(existing.get(), traffic, options);
        List<SpecDrift> drift = Stream.concat(
                        detector.observedDrift().stream(), isPartial ? Stream.empty() : detector.staleDrift().stream())
                .toList();
        report.printDrift(drift, detector.comparedCallCount());
        return ExitCode.of(drift.isEmpty());
    }

    private void validateFlags() {
        rejectIf(!format.matches("yaml|json|"), "--format is yaml or json.");
        rejectIf(!version.matches("3\\.[01]|"), "--openapi is 3.0 or 3.1.");
        rejectIf(spec.isEmpty() && (merges || isPartial), "--merge and --partial need a spec. Give it with --spec.");
        rejectIf(
                !spec.isEmpty() && !(version + title).isEmpty(),
                "--openapi and --title are for a new spec. Leave them out, or --spec.");
        rejectIf(
                !spec.isEmpty() && !merges && (output.file().isPresent() || !format.isEmpty()),
                "With --spec, only --merge writes a spec. Add it, or leave out --output and --format.");
        rejectIf(
                format.equals("yaml")
                        && output.file().filter(InferSpecCommand::isJsonFile).isPresent(),
                "A file named .json must hold JSON. Rename it, or leave out --format.");
    }

    private static boolean isSameFile(Path one, Path other) {
        return FolderBundleFiles.realPath(one.toAbsolutePath())
                .equals(FolderBundleFiles.realPath(other.toAbsolutePath()));
    }

    private static boolean isJsonFile(Object name) {
        return name.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private boolean writesJson() {
        return format.isEmpty()
                ? output.file().map(InferSpecCommand::isJsonFile).orElse(isJsonFile(spec))
                : format.equals("json");
    }

    private void addMergeWarnings(DriftMergeResult merge, OpenApiSpec existing, RecordedApiTraffic traffic) {
        if (!isJsonFile(spec) && (writesJson() || merge.yamlText().isEmpty())) {
            traffic.assumptions()
                    .add("The merged spec is rewritten, without the comments and layout of " + existing.name() + ".");
        }
        if (existing.documents().loaded().size() > 1) {
            traffic.assumptions()
                    .add("Only the spec's first file is written, so keep it beside the others."
                            + " `parley convert` merges them into one file.");
        }
    }

    /** With {@code --json}, standard output carries the report, and the spec is part of that report. */
    private Optional<Path> write(JsonNode tree, Optional<String> yaml) {
        if (!isJson() || output.file().isPresent()) {
            output.write(
                    console, writesJson() ? Json.pretty(tree) + "\n" : yaml.orElseGet(() -> YamlWriter.write(tree)));
        }
        return output.file();
    }
}
