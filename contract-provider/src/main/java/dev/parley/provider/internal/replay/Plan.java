package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.provider.internal.replay.Filter.By;
import dev.parley.provider.internal.report.Result;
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
public record Plan(List<StoredFixture> chosen, List<Result> skipped, boolean isOnlyDrafts) {
    public static final Plan NONE = new Plan(List.of(), List.of(), false);

    public Plan skippingAll(String why) {
        List<Result> all = new ArrayList<>(skipped);
        chosen.forEach(fixture -> all.add(Outcome.unjudged(fixture, Result.Verdict.SKIPPED, why)));
        return new Plan(List.of(), all, false);
    }

    /**
     * Applies the filters and the shard.
     *
     * @param description describes the candidates, such as "approved fixture of castle-service"
     * @param shardKey returns an id that all steps of a sequence share
     * @param isReplayOnly false if generated tests also run, because the filter may then name an operation that has no
     *     fixture
     */
    static Plan of(
            List<StoredFixture> candidates,
            String among,
            ProjectContext settings,
            OpenApi spec,
            Function<StoredFixture, String> shardKey,
            boolean isAlone) {
        List<Filter> filters = Filter.all(settings, spec);
        List<Filter> strict = new ArrayList<>(filters);
        strict.removeIf(filter -> !isAlone
                && filter.by() == By.OPERATION
                && filter.values().stream().allMatch(name -> spec.find(name).isPresent()));
        for (Filter filter : strict) {
            filter.requireMatches(candidates, among);
        }
        Optional<Shard> shard = Shard.of(settings);
        List<StoredFixture> chosen = new ArrayList<>();
        List<Result> skipped = new ArrayList<>();
        int matches = 0;
        int drafts = 0;
        for (StoredFixture fixture : candidates) {
            boolean isMatch = filters.isEmpty() || filters.stream().allMatch(filter -> filter.admits(fixture));
            boolean isDraft = Outcome.isPreview(fixture);
            matches += isMatch ? 1 : 0;
            drafts += isMatch && isDraft ? 1 : 0;
            if (isMatch && (shard.isEmpty() || shard.get().holds(shardKey.apply(fixture)))) {
                chosen.add(fixture);
            } else if (!isDraft) {
                skipped.add(Outcome.unjudged(
                        fixture,
                        Result.Verdict.SKIPPED,
                        isMatch ? "It is in another shard." : "A filter leaves it out."));
            }
        }
        if (matches == 0 && !strict.isEmpty()) {
            throw new ParleyException("Nothing was verified: no " + among + " has the "
                    + filters.stream().map(Filter::toString).collect(Collectors.joining(" and the "))
                    + ". Widen the filters.");
        }
        // A user who selects drafts by id wants only a preview, so that is not an error.
        return new Plan(
                chosen,
                skipped,
                drafts > 0 && drafts == matches && settings.get(By.ID.setting()).isEmpty());
    }
}
