package dev.parley.cli.internal.verify;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags of {@code parley verify --generated}. */
final class GeneratedTestFlags {
    @Option(
            names = "--generated",
            description =
                    "Also send valid and invalid requests made from the spec. They create, change and delete data.")
    private boolean isEnabled;

    @Option(names = "--read-only", description = "Generate only GET, HEAD, OPTIONS and QUERY requests.")
    private boolean isReadOnly;

    @Option(names = "--skip", paramLabel = "OPERATION", description = "An operation that generated tests never call.")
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

    /** Empty without {@code --generated}. */
    Optional<Map<String, String>> params() {
        // Most importantly, a user must not think that --read-only restricts a normal replay.
        if (!isEnabled && (isReadOnly || !skipped.isEmpty() || !params.isEmpty() || !(seed + maxRequests).isEmpty())) {
            throw new ParleyException(
                    "--read-only, --skip, --param, --seed and --max-requests are for generated tests alone. Add --generated, or leave them out.");
        }
        return isEnabled ? Optional.of(params) : Optional.empty();
    }

    ProjectContext applyTo(ProjectContext project) {
        return project.with(Setting.GENERATED_READ_ONLY, isReadOnly ? "true" : "")
                .with(Setting.GENERATED_SKIP, String.join(",", skipped))
                .with(Setting.GENERATED_SEED, seed)
                .with(Setting.GENERATED_MAX_REQUESTS, maxRequests);
    }
}
