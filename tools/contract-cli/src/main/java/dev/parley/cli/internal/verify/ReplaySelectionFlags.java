package dev.parley.cli.internal.verify;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.replay.ReplayFilter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that select which fixtures {@code verify} replays, and what it does with the results. */
final class ReplaySelectionFlags {
    @Option(
            names = "--consumer",
            paramLabel = "NAME",
            description = "Only this consumer's fixtures. Each filter may be repeated, and must match.")
    private List<String> consumers = new ArrayList<>();

    @Option(names = "--operation", paramLabel = "ID", description = "Only this operation.")
    private List<String> operations = new ArrayList<>();

    @Option(names = "--state", paramLabel = "NAME", description = "Only fixtures with this state.")
    private List<String> states = new ArrayList<>();

    @Option(names = "--id", paramLabel = "ID", description = "Only the fixture whose id has this prefix.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "N/COUNT", description = "Only one share of the fixtures, such as 2/4.")
    private String shard = "";

    @Option(names = "--parallel", paramLabel = "N", description = "Replay this many fixtures at once. Default: 1.")
    private String parallel = "";

    @Option(
            names = "--preview-drafts",
            description = "Replay drafts too. They fail nothing, and `fixtures review` shows their results.")
    private boolean previewsDrafts;

    @Option(names = "--propose-fixtures", description = "Make drafts of passing real responses, for consumers' mocks.")
    private boolean proposes;

    @Option(names = "--allow-empty", description = "Pass even if there is no approved fixture.")
    private boolean allowsEmpty;

    ProjectContext applyTo(ProjectContext project) {
        return project.with(Setting.ONLY_CONSUMER, ReplayFilter.join(consumers))
                .with(Setting.ONLY_OPERATION, ReplayFilter.join(operations))
                .with(Setting.ONLY_STATE, ReplayFilter.join(states))
                .with(Setting.ONLY_ID, ReplayFilter.join(ids))
                .with(Setting.SHARD, shard)
                .with(Setting.PARALLEL, parallel)
                .with(Setting.PREVIEW_DRAFTS, previewsDrafts ? "true" : "")
                .with(Setting.PROPOSE_FIXTURES, proposes ? "true" : "")
                .with(Setting.ALLOW_EMPTY, allowsEmpty ? "true" : "");
    }
}
