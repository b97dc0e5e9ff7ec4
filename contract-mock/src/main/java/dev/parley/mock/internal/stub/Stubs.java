package dev.parley.mock.internal.stub;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.fault.Trap;
import dev.parley.mock.internal.needs.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;

/**
 * The stubs of one test, and those that it inherits. In each test, an inherited stub starts again at its first
 * response.
 */
public final class Stubs {
    private final List<StubRule> inherited;
    private final List<StubRule> own = new CopyOnWriteArrayList<>();
    private final Map<StubRule, Integer> asked = new ConcurrentHashMap<>();

    public Stubs(List<StubRule> inherited) {
        this.inherited = inherited;
    }

    public void add(StubRule stub) {
        own.add(stub);
    }

    public void clear() {
        own.clear();
        asked.clear();
    }

    /** Returns the stubs, oldest first. */
    public List<StubRule> all() {
        List<StubRule> all = new ArrayList<>(inherited);
        all.addAll(own);
        return all;
    }

    public Optional<Chosen> choose(CheckedRequest request, boolean isForbidden) {
        StubRule best = null;
        for (StubRule stub : all()) {
            if ((best == null || stub.conditionCount() >= best.conditionCount())
                    && stub.matches(request, isForbidden)) {
                best = stub;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best.answer(asked.merge(best, 1, Integer::sum)));
    }

    /** Returns the faults of all matching stubs, not only those of the stub that responds. */
    public List<Trap> traps(CheckedRequest request) {
        List<Trap> traps = new ArrayList<>();
        for (StubRule stub : all()) {
            traps.addAll(stub.trapsFor(request));
        }
        return traps;
    }

    public List<Reading> readings(CheckedRequest request) {
        List<Reading> readings = new ArrayList<>();
        for (StubRule stub : all()) {
            readings.addAll(stub.readingsFor(request));
        }
        return readings;
    }

    /** Returns a message for each of this test's own stubs that was not used. */
    public List<String> complaints(ToIntFunction<Endpoint> lastRequestTo) {
        return own.stream()
                .flatMap(stub -> stub.complaint(lastRequestTo).stream())
                .toList();
    }
}
