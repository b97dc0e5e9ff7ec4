package dev.parley.mock.internal;

import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.answer.Outcome;
import dev.parley.mock.internal.answer.Script;
import dev.parley.mock.internal.stub.StubRule;
import dev.parley.mock.internal.stub.Stubs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One test's dealings with one mock. Sessions nest: a test starts from the stubs and states of its class, and a dynamic
 * test from those of its factory. The sessions of one mock take turns, since they share a port.
 */
public final class Session implements Script {
    /** Sessions that are begun in this order cannot wait for each other. */
    public static final Comparator<Session> LOCK_ORDER = Comparator.comparingLong(session -> session.mock.serial());

    private static final int SHOWN = 10;

    private record Entry(Request request, Outcome outcome) {}

    private final Mock mock;
    private final Stubs stubs;
    private final Map<String, Fixture.State> states = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> refusals = new LinkedHashSet<>();
    private boolean isOver;

    Session(Mock mock, List<StubRule> stubs, List<Fixture.State> states) {
        this.mock = mock;
        this.stubs = new Stubs(stubs);
        states.forEach(this::given);
    }

    /** Waits for its turn, then has the mock until {@link #pause} or {@link #end}. */
    public Session beginInner() {
        Session inner = new Session(mock, stubs.all(), states());
        inner.resume();
        return inner;
    }

    /** Begins a test at a mock that other classes use too: it inherits only the blame for what went wrong between tests. */
    public Session beginAfresh() {
        Session inner = new Session(mock, List.of(), List.of());
        inner.resume();
        inner.blame(takeStrays());
        return inner;
    }

    private synchronized List<String> takeStrays() {
        List<String> strays = new ArrayList<>();
        refusals.forEach(refusal -> strays.add("before this test began, " + refusal));
        if (!stubs.all().isEmpty() || !states.isEmpty()) {
            strays.add(
                    "it was given a stub or state outside any test, but it belongs to the Spring context. Move that to @BeforeEach.");
        }
        clear();
        return strays;
    }

    private synchronized void blame(List<String> reasons) {
        refusals.addAll(reasons);
    }

    /** Lets others take turns. Between those turns, requests still come here. */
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

    /** Hands over the refusals so far, each only once. */
    public synchronized void addRefusals(Verdict verdict) {
        refusals.stream().limit(SHOWN).forEach(refusal -> verdict.add(mock.provider() + ": " + refusal));
        if (refusals.size() > SHOWN) {
            verdict.add("and " + Text.count(refusals.size() - SHOWN, "more request"));
        }
        refusals.clear();
    }

    public synchronized void addUnusedStubs(Verdict verdict) {
        List<String> complaints = stubs.complaints();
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

    @Override
    public synchronized List<Fixture.State> states() {
        return List.copyOf(states.values());
    }

    @Override
    public Optional<Chosen> choose(CheckedRequest request, boolean isForbidden) {
        return stubs.choose(request, isForbidden);
    }

    synchronized void given(Fixture.State state) {
        states.put(state.name(), state);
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
                            + " was still being answered when its test ended, and counts for nothing. Wait for the client before the test ends.");
            return;
        }
        entries.add(new Entry(request, outcome));
        outcome.problem().ifPresent(problem -> refusals.add(problem.toString()));
    }

    synchronized List<Exchange> exchanges(Predicate<Outcome> isWanted) {
        return entries.stream()
                .filter(entry -> isWanted.test(entry.outcome()))
                .map(entry -> new Exchange(entry.request(), entry.outcome().response()))
                .toList();
    }

    synchronized List<Interaction> interactions() {
        return entries.stream()
                .flatMap(entry -> entry.outcome().interaction().stream())
                .toList();
    }

    synchronized void clear() {
        stubs.clear();
        states.clear();
        entries.clear();
        refusals.clear();
    }
}
