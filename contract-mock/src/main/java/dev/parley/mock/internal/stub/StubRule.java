package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.Stub;
import dev.parley.mock.StubResponse;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.answer.Composer;
import dev.parley.mock.internal.fault.Trap;
import dev.parley.mock.internal.needs.Reading;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** One stub: its conditions and its sequence of responses. The test modifies it while server threads read it. */
public final class StubRule implements Stub {
    private final Endpoint endpoint;
    private final StubCheck check;
    private final ProjectContext settings;
    private final String origin = "the stub at " + CallSite.find();
    private final List<Predicate<CheckedRequest>> conditions = new CopyOnWriteArrayList<>();
    private final List<StubTurn> turns = new CopyOnWriteArrayList<>();
    private final List<Trap> traps = new CopyOnWriteArrayList<>();
    private final List<Reading> readings = new CopyOnWriteArrayList<>();
    private final AtomicInteger turnsUsed = new AtomicInteger();
    private final IntSupplier requestCount;
    private volatile int requestsBefore;
    private volatile boolean allowsInvalid;
    private volatile boolean allowsUnused;

    /** {@code requestCount} returns how many requests the test has made so far. */
    public StubRule(
            Endpoint endpoint,
            Composer composer,
            boolean validates,
            ProjectContext settings,
            IntSupplier requestCount) {
        this.requestCount = requestCount;
        this.settings = settings;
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
    public Stub inject(MockFault fault) {
        add(traps, new Trap(fault));
        return this;
    }

    @Override
    public Stub reads(String... fields) {
        read(OptionalInt.empty(), fields);
        return this;
    }

    @Override
    public Stub reads(Class<?> type) {
        read(OptionalInt.empty(), type);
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
        add(turns, turn);
        return turn;
    }

    void read(OptionalInt status, String... fields) {
        add(readings, Reading.of(endpoint, status, fields));
    }

    void read(OptionalInt status, Class<?> type) {
        add(readings, Reading.of(endpoint, status, type, settings));
    }

    private <T> void add(List<T> parts, T part) {
        parts.add(part);
        requestsBefore = requestCount.getAsInt();
    }

    List<Trap> trapsFor(CheckedRequest request) {
        return !traps.isEmpty() && isFor(request) ? traps : List.of();
    }

    List<Reading> readingsFor(CheckedRequest request) {
        return !readings.isEmpty() && isFor(request) ? readings : List.of();
    }

    int conditionCount() {
        return conditions.size();
    }

    boolean matches(CheckedRequest request, boolean isForbidden) {
        return !turns.isEmpty() && (allowsInvalid || !isForbidden) && isFor(request);
    }

    private boolean isFor(CheckedRequest request) {
        return request.endpoint().equals(Optional.of(endpoint))
                && conditions.stream().allMatch(condition -> condition.test(request));
    }

    /** Returns the response to a test's nth matching request, counted from 1. */
    Chosen answer(int nth) {
        turnsUsed.accumulateAndGet(nth, Math::max);
        return turns.get(Math.min(nth, turns.size()) - 1).chosen();
    }

    /** Returns a failure message if the stub, or a part of it, was not used and that is not allowed. */
    Optional<String> complaint(ToIntFunction<Endpoint> lastRequestTo) {
        if (turns.isEmpty() && traps.isEmpty() && readings.isEmpty()) {
            return Optional.of(subject() + "has no response. End it with respond(...).");
        }
        return allowsUnused
                ? Optional.empty()
                : shortfall().map(words -> subject() + words + advice(lastRequestTo.applyAsInt(endpoint)));
    }

    private String advice(int lastRequest) {
        return lastRequest > 0 && lastRequest <= requestsBefore
                ? " It was set up after the last call of " + endpoint.id()
                        + ", and applies only to later ones. Move it before the call."
                : " Remove what is not needed, or add allowUnused().";
    }

    private Optional<String> shortfall() {
        int used = turnsUsed.get();
        if (used < turns.size()) {
            return Optional.of(
                    used == 0 ? "was never used." : "gave only " + used + " of its " + turns.size() + " responses.");
        }
        for (Reading reading : readings) {
            if (!reading.isUsed()) {
                return Optional.of("declares reads(...), but no response was of a type that has those fields.");
            }
        }
        return traps.isEmpty()
                ? Optional.empty()
                : traps.stream().flatMap(trap -> trap.shortfall().stream()).findFirst();
    }

    private String subject() {
        return origin + " for " + endpoint.id() + " ";
    }
}
