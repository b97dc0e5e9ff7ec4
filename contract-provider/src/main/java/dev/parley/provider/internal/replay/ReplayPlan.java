package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.provider.internal.replay.ReplayFilter.Criterion;
import dev.parley.provider.internal.report.VerificationReportEntry;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The fixtures that a run replays and those that it skips.
 *
 * @param selected the fixtures to replay, in order, with drafts last
 * @param skipped the fixtures that a filter or shard excludes
 * @param isOnlyDrafts whether the run replays only drafts, and so verifies nothing
 */
public record ReplayPlan(List<StoredFixture> selected, List<VerificationReportEntry> skipped, boolean isOnlyDrafts) {
    public static final ReplayPlan NONE = new ReplayPlan(List.of(), List.of(), false);

    public ReplayPlan skippingAll(String reason) {
        List<VerificationReportEntry> all = new ArrayList<>(skipped);
        selected.forEach(fixture -> all.add(FixtureReplayResult.unverifiedEntry(fixture, Verdict.SKIPPED, reason)));
        return new ReplayPlan(List.of(), all, false);
    }

    /**
     * Applies the filters and the shard.
     *
     * @param description describes the candidates, such as "approved fixture of castle-service"
     * @param shardKey returns an id that all steps of a sequence share
     * @param isReplayOnly false if generated tests also run, because the filter may then name an operation that has no
     *     fixture
     */
    static ReplayPlan of(
            List<StoredFixture> candidates,
            String description,
            ProjectContext project,
            OpenApiSpec spec,
            Function<StoredFixture, String> shardKey,
            boolean isReplayOnly) {
        List<ReplayFilter> filters = ReplayFilter.fromSettings(project, spec);
        List<ReplayFilter> strict = new ArrayList<>(filters);
        strict.removeIf(filter -> !isReplayOnly
                && filter.criterion() == Criterion.OPERATION
                && filter.values().stream().allMatch(name -> spec.find(name).isPresent()));
        strict.forEach(filter -> filter.requireMatches(candidates, description));
        Optional<FixtureShard> shard = FixtureShard.of(project);
        List<StoredFixture> selected = new ArrayList<>();
        List<VerificationReportEntry> skipped = new ArrayList<>();
        int matches = 0;
        int drafts = 0;
        for (StoredFixture fixture : candidates) {
            boolean isMatch = filters.isEmpty() || filters.stream().allMatch(filter -> filter.accepts(fixture));
            boolean isDraft = FixtureReplayResult.isPreview(fixture);
            matches += isMatch ? 1 : 0;
            drafts += isMatch && isDraft ? 1 : 0;
            if (isMatch && (shard.isEmpty() || shard.get().contains(shardKey.apply(fixture)))) {
                selected.add(fixture);
            } else if (!isDraft) {
                String reason = isMatch ? "It is in another shard." : "A filter leaves it out.";
                skipped.add(FixtureReplayResult.unverifiedEntry(fixture, Verdict.SKIPPED, reason));
            }
        }
        if (matches == 0 && !strict.isEmpty()) {
            throw new ParleyException("Nothing was verified: no " + description + " has the "
                    + filters.stream().map(ReplayFilter::toString).collect(Collectors.joining(" and the "))
                    + ". Widen the filters.");
        }
        // A user who selects drafts by id wants only a preview, so that is not an error.
        boolean isById = project.get(Criterion.ID.setting()).isPresent();
        return new ReplayPlan(selected, skipped, drafts > 0 && drafts == matches && !isById);
    }
}
