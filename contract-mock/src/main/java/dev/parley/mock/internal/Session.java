package dev.parley.mock.internal;

import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.answer.Outcome;
import dev.parley.mock.internal.answer.Script;
import dev.parley.mock.internal.fault.Mishap;
import dev.parley.mock.internal.fault.Strikes;
import dev.parley.mock.internal.fault.Trap;
import dev.parley.mock.internal.needs.Declared;
import dev.parley.mock.internal.needs.Reading;
import dev.parley.mock.internal.okhttp.Overlooked;
import dev.parley.mock.internal.probe.Trial;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.state.Memory;
import dev.parley.mock.internal.stub.Stubs;
import dev.parley.mock.internal.uncovered.SideApp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One test's stubs, states and exchanges with one mock. Sessions are nested: a test inherits the stubs and states of
 * its class, and a dynamic test those of its factory. Only one session of a mock is active at a time, because they
 * share a port.
 */
public final class Session implements Script {
    /** Sessions that begin in this order cannot deadlock. */
    public static final Comparator<Session> LOCK_ORDER = Comparator.comparingLong(session -> session.mock.serial());

    private static final int SHOWN = 10;
    private static final int MOST_OVERLOOKED = 100;

    private record Entry(Request request, Outcome outcome) {}

    private final Mock mock;
    private final Stubs stubs;
    private final Map<String, Fixture.State> states = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> refusals = new LinkedHashSet<>();
    private final List<Trap> traps = new CopyOnWriteArrayList<>();
    private final List<Overlooked> overlooked = new ArrayList<>();
    private final Strikes strikes;
    private final Optional<Memory> memory;
    private final Sideline sideline;
    private volatile @Nullable Trial trial;
    private final List<String> lateStates = new ArrayList<>();
    private int inheritedTraps;
    private volatile boolean isSeeded;
    private boolean hasRealTraffic;
    private boolean isOver;

    /** Inherits the setup of {@code parent}. */
    Session(Mock mock, @Nullable Session outer) {
        this.mock = mock;
        this.stubs = new Stubs(outer == null ? List.of() : outer.stubs.all());
        this.memory = outer == null || outer.memory.isEmpty()
                ? mock.assembly().newMemory()
                : Optional.of(outer.memory.get().copy());
        this.strikes = new Strikes(mock.assembly().mode().seed());
        this.sideline = new Sideline(outer == null ? null : outer.sideline);
        if (outer != null) {
            outer.states().forEach(this::given);
            traps.addAll(outer.traps);
            inheritedTraps = traps.size();
            isSeeded = outer.isSeeded;
        }
    }

    /** Waits for the mock's lock. The new session holds it until {@link #pause} or {@link #end}. */
    public Session beginInner() {
        Session inner = new Session(mock, this);
        inner.resume();
        return inner;
    }

    /**
     * Begins a test on a mock that other classes also use. The test inherits no setup, but fails for problems that
     * occurred between tests.
     */
    public Session beginAfresh() {
        Session inner = new Session(mock, null);
        inner.resume();
        inner.blame(takeStrays());
        return inner;
    }

    private synchronized List<String> takeStrays() {
        List<String> strays = new ArrayList<>();
        refusals.forEach(refusal -> strays.add("before this test began, " + refusal));
        if (!stubs.all().isEmpty() || !states.isEmpty() || !traps.isEmpty() || sideline.isUsed()) {
            strays.add(
                    "it was given a stub or state outside any test, but it belongs to the Spring context. Move that to @BeforeEach.");
        }
        clear();
        return strays;
    }

    private synchronized void blame(List<String> reasons) {
        refusals.addAll(reasons);
    }

    /** Releases the lock for other sessions. While none of them is open, requests still come to this one. */
    public void pause() {
        mock.turns().release(this);
    }

    public void resume() {
        mock.turns().take(this);
    }

    public synchronized void end() {
        isOver = true;
        mock.turns().leave(this);
    }

    /** Writes to the build folder that the test failed, so that the run cannot be published. */
    public void noteFailure(String test) {
        tape().noteFailure(test);
    }

    /** Makes this session a probe rerun. */
    public void undergo(Trial rerun) {
        trial = rerun;
    }

    /** Reports the requests rejected so far, each only once. */
    public synchronized void addRefusals(Verdict verdict) {
        refusals.stream().limit(SHOWN).forEach(refusal -> verdict.add(mock.provider() + ": " + refusal));
        if (refusals.size() > SHOWN) {
            verdict.add("and " + Text.count(refusals.size() - SHOWN, "more request"));
        }
        refusals.clear();
    }

    /** Reports setup that had no effect: stubs, faults, and an interceptor that checked nothing. */
    public synchronized void addUnused(Verdict verdict) {
        if (!hasRealTraffic && !overlooked.isEmpty()) {
            Overlooked.judge(overlooked, mock.spec(), mock.provider()).ifPresent(verdict::add);
        }
        List<String> complaints = new ArrayList<>(stubs.complaints(this::lastRequestTo));
        for (int i = inheritedTraps; i < traps.size(); i++) {
            traps.get(i)
                    .shortfall()
                    .ifPresent(words -> complaints.add(
                            "the test " + words + " Remove it, or inject it on a stub with allowUnused()."));
        }
        complaints.forEach(complaint -> verdict.add(mock.provider() + ": " + complaint));
        if (!complaints.isEmpty()) {
            String calls = entries.stream()
                    .map(entry -> "\n    "
                            + Text.printable(mock.shown(entry.request()).toString()) + "  "
                            + entry.outcome().response().status())
                    .distinct()
                    .limit(SHOWN)
                    .collect(Collectors.joining());
            verdict.add(entries.isEmpty() ? "  The mock got no request." : "  The mock got:" + calls);
        }
    }

    /** Returns the 1-based number of the last request to the endpoint, or 0 if there was none. */
    private synchronized int lastRequestTo(Endpoint endpoint) {
        int number = entries.size();
        while (number > 0 && !entries.get(number - 1).outcome().endpoint().equals(Optional.of(endpoint))) {
            number--;
        }
        return number;
    }

    @Override
    public synchronized List<Fixture.State> states() {
        return List.copyOf(states.values());
    }

    @Override
    public Optional<Memory> memory() {
        return memory;
    }

    @Override
    public Optional<Chosen> choose(CheckedRequest request, boolean isForbidden) {
        return stubs.choose(request, isForbidden);
    }

    @Override
    public Mishap mishap(CheckedRequest request) {
        if (trial != null && trial.isCancelled()) {
            return strikes.among(List.of(new Trap(MockFault.dropConnection())));
        }
        List<Trap> set = stubs.traps(request);
        set.addAll(traps);
        return strikes.among(set);
    }

    @Override
    public Optional<Delivery> uncovered(CheckedRequest request) {
        return sideline.answer(request);
    }

    @Override
    public Outcome adapt(Outcome outcome) {
        Outcome full = withReads(outcome, true);
        Trial rerun = trial;
        return rerun == null || full.interaction().isEmpty()
                ? full
                : full.with(rerun.thinned(mock.provider(), full.interaction().get()));
    }

    /**
     * A stateful mock's resource has only the fields that it was given, so no fields are added to the response of a
     * sequence step.
     */
    private Outcome withReads(Outcome outcome, boolean mayFill) {
        Interaction interaction = outcome.interaction().orElse(null);
        List<Reading> readings = interaction == null ? List.of() : stubs.readings(interaction.request());
        return interaction == null || readings.isEmpty()
                ? outcome
                : outcome.with(new Declared(
                                mock.assembly().mode(),
                                mayFill && interaction.step().isEmpty())
                        .applyTo(interaction, readings));
    }

    void inject(Trap trap) {
        traps.add(trap);
    }

    Sideline sideline() {
        return sideline;
    }

    /** Fills the journal only when it is read, so that requests are not slowed down. */
    synchronized SideApp informedSideApp() {
        SideApp app = sideline.app();
        for (Entry entry : entries.subList(app.journal().size(), entries.size())) {
            Outcome outcome = entry.outcome();
            app.journal()
                    .enter(
                            entry.request(),
                            outcome.response(),
                            outcome.endpoint().isPresent() || outcome.response().status() < 400);
        }
        return app;
    }

    synchronized int requestCount() {
        return entries.size();
    }

    void noteSeeded() {
        isSeeded = true;
    }

    synchronized void overlook(Overlooked request) {
        if (overlooked.size() < MOST_OVERLOOKED) {
            overlooked.add(request);
        }
    }

    synchronized void given(Fixture.State state) {
        states.put(state.name(), state);
        if (!entries.isEmpty()) {
            lateStates.add(state.name());
        }
    }

    Stubs stubs() {
        return stubs;
    }

    Tape tape() {
        return mock.tape();
    }

    synchronized void note(Request request, Outcome outcome) {
        if (isOver) {
            Warnings.once(
                    mock.provider() + ": " + mock.shown(request)
                            + " was still being handled when its test ended, and is ignored. Wait for the client before the test ends.");
            return;
        }
        entries.add(new Entry(request, outcome));
        lateStates.clear();
        outcome.problem().ifPresent(problem -> refusals.add(problem.toString()));
    }

    synchronized void noteReal(Request request, Outcome outcome) {
        hasRealTraffic = true;
        note(request, withReads(outcome, false));
    }

    synchronized void warnOfStates(String test) {
        if (isSeeded && states.isEmpty() && !tape().isOff()) {
            List<Interaction> recorded = interactions();
            if (!recorded.isEmpty()
                    && recorded.stream().allMatch(one -> one.states().isEmpty())) {
                Warnings.once(
                        test + " seeds the " + mock
                                + " but names no state. A seed fills only the mock: use given(...) to name the data that the provider needs at replay.");
            }
        }
        for (String state : lateStates) {
            Warnings.once(test + " names the state \"" + state
                    + "\" after its last request, so no fixture has it. Call given(...) first.");
        }
    }

    synchronized boolean hasRealTraffic() {
        return hasRealTraffic;
    }

    synchronized List<Exchange> exchanges(Predicate<Outcome> isWanted) {
        return entries.stream()
                .filter(entry -> isWanted.test(entry.outcome()))
                .map(entry -> new Exchange(entry.request(), entry.outcome().response()))
                .toList();
    }

    synchronized List<Interaction> interactions() {
        return entries.stream()
                .flatMap(entry -> entry.outcome().recordable().stream())
                .toList();
    }

    synchronized void clear() {
        stubs.clear();
        states.clear();
        entries.clear();
        lateStates.clear();
        traps.clear();
        inheritedTraps = 0;
        overlooked.clear();
        isSeeded = false;
        strikes.clear();
        memory.ifPresent(Memory::clear);
        sideline.clear();
        hasRealTraffic = false;
        refusals.clear();
    }
}
