package dev.parley.cli.internal.verify;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.internal.generated.GeneratedRequestOptions;
import dev.parley.provider.internal.generated.GeneratedTestRunner;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.replay.ReplayOptions;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReportEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The flags of {@code parley verify --generated}, and the code that runs the generated tests. */
public final class GeneratedTestFlags {
    @Option(
            names = "--generated",
            description =
                    "Also send valid and invalid requests made from the spec. They create, change and delete data.")
    private boolean isEnabled;

    @Option(names = "--read-only", description = "Generate only GET, HEAD, OPTIONS and QUERY requests.")
    private boolean isReadOnly;

    @Option(
            names = "--skip",
            paramLabel = "OPERATION",
            description = "An operation that generated tests must never call.")
    private List<String> skipped = new ArrayList<>();

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "A value that exists, for each generated parameter and body field of this name.")
    private Map<String, String> params = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "Generate other values. Default: 0.")
    private String seed = "";

    @Option(
            names = "--max-requests",
            paramLabel = "N",
            description = "The maximum number of generated cases for one operation. Default: 200.")
    private String maxRequests = "";

    boolean isReadOnly(ProjectContext project) {
        return isEnabled && (isReadOnly || project.flag(Setting.GENERATED_READ_ONLY));
    }

    public boolean isEnabled() {
        return isEnabled;
    }

    /** Most importantly, a user must not think that {@code --read-only} restricts a normal replay. */
    public void rejectFlagsIfDisabled() {
        if (!isEnabled
                && (isReadOnly
                        || !skipped.isEmpty()
                        || !params.isEmpty()
                        || !seed.isEmpty()
                        || !maxRequests.isEmpty())) {
            throw new ParleyException(
                    "--read-only, --skip, --param, --seed and --max-requests are for generated tests alone. Add --generated, or leave them out.");
        }
    }

    /**
     * Passes each operation's result to the sink and its coverage to the journal. Returns a message about what could
     * not be tested.
     */
    public Optional<String> run(
            OpenApiValidator validator,
            ProjectContext project,
            ProviderUrl address,
            ReplayOptions setup,
            TestResultCollector collector,
            Consumer<VerificationReportEntry> sink) {
        Map<Setting, String> flags = Map.of(
                Setting.GENERATED_READ_ONLY,
                isReadOnly ? "true" : "",
                Setting.GENERATED_SKIP,
                String.join(",", skipped),
                Setting.GENERATED_SEED,
                seed,
                Setting.GENERATED_MAX_REQUESTS,
                maxRequests);
        GeneratedRequestOptions requestOptions = GeneratedRequestOptions.of(setup);
        for (Map.Entry<String, String> param : params.entrySet()) {
            requestOptions = requestOptions.withParam(param.getKey(), param.getValue());
        }
        try (GeneratedTestRunner run = new GeneratedTestRunner(validator, project.with(flags))) {
            return GeneratedTestRunner.untestedWarning(run.testAll(address, requestOptions, outcome -> {
                outcome.addCoverageTo(collector);
                sink.accept(outcome.toReportEntry());
            }));
        }
    }
}
