package dev.parley.tasks.internal.verify;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores the results of a replay that another tool ran. */
public final class RecordResultsTask {
    /** Whether each fixture passed on this version of its provider. */
    public record Request(String version, List<Map.Entry<StoredFixture, Boolean>> outcomes) {}

    public record Result(int passed, int failed) {}

    private RecordResultsTask() {}

    public static Result run(Request request, ProjectContext project) {
        Map<StoredFixture, Boolean> outcomes = new LinkedHashMap<>();
        // A fixture that was replayed twice passes only if it passed both times.
        request.outcomes()
                .forEach(outcome -> outcomes.merge(outcome.getKey(), outcome.getValue(), Boolean::logicalAnd));
        new ReplayResultRepository(StoreFactory.open(project)).putAll(request.version(), outcomes);
        int passed = Collections.frequency(outcomes.values(), true);
        return new Result(passed, outcomes.size() - passed);
    }
}
