package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.Stub;
import dev.parley.mock.StubResponse;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.answer.Composer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** One stub: its conditions, and its answers in turn. The test writes it while server threads read it. */
public final class StubRule implements Stub {
    private final Endpoint endpoint;
    private final StubCheck check;
    private final String origin = "the stub at " + CallSite.find();
    private final List<Predicate<CheckedRequest>> conditions = new CopyOnWriteArrayList<>();
    private final List<StubTurn> turns = new CopyOnWriteArrayList<>();
    private final AtomicInteger turnsUsed = new AtomicInteger();
    private volatile boolean allowsInvalid;
    private volatile boolean allowsUnused;

    public StubRule(Endpoint endpoint, Composer composer, boolean validates) {
        this.endpoint = endpoint;
        this.check = new StubCheck(endpoint, composer, validates);
    }

    @Override
    public Stub when(String parameter, Object value) {
        conditions.add(Conditions.parameter(endpoint, parameter, JavaValues.toJson(value)));
        return this;
    }

    @Override
    public Stub when(Predicate<Request> condition) {
        conditions.add(checked -> {
            try {
                return condition.test(checked.request());
            } catch (RuntimeException | AssertionError e) {
                throw new ParleyException(
                        "the condition of " + origin + " threw " + e.getClass().getName()
                                + ". It should return false instead.",
                        e);
            }
        });
        return this;
    }

    @Override
    public Stub whenBody(Object fields) {
        conditions.add(Conditions.body(endpoint, fields));
        return this;
    }

    @Override
    public Stub allowInvalidRequest() {
        allowsInvalid = true;
        return this;
    }

    @Override
    public Stub allowUnused() {
        allowsUnused = true;
        return this;
    }

    @Override
    public StubResponse respond(int status) {
        return add(Chosen.of(status, MissingNode.getInstance(), origin));
    }

    @Override
    public StubResponse respond(int status, Object body) {
        return add(Chosen.of(status, GivenBodies.of(body, Composer.contents(endpoint, status)), origin));
    }

    @Override
    public StubResponse respondWithExample(String name) {
        return add(Chosen.ofExample(endpoint, name, origin));
    }

    private StubResponse add(Chosen chosen) {
        StubTurn turn = new StubTurn(this, check, chosen);
        turns.add(turn);
        return turn;
    }

    int conditionCount() {
        return conditions.size();
    }

    boolean matches(CheckedRequest request, boolean isForbidden) {
        return request.endpoint().equals(Optional.of(endpoint))
                && !turns.isEmpty()
                && (allowsInvalid || !isForbidden)
                && conditions.stream().allMatch(condition -> condition.test(request));
    }

    /** The answer to a test's first, second or later request. */
    Chosen answer(int nth) {
        turnsUsed.accumulateAndGet(nth, Math::max);
        return turns.get(Math.min(nth, turns.size()) - 1).chosen();
    }

    /** How it went unused, if that fails its test. */
    Optional<String> complaint() {
        int used = turnsUsed.get();
        String subject = origin + " for " + endpoint.id();
        if (turns.isEmpty()) {
            return Optional.of(subject + " has no answer. End it with respond(...).");
        }
        if (allowsUnused || used >= turns.size()) {
            return Optional.empty();
        }
        return Optional.of(subject
                + (used == 0 ? " was never used." : " gave only " + used + " of its " + turns.size() + " answers.")
                + " Remove what is not needed, or add allowUnused().");
    }
}
