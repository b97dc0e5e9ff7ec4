package dev.parley.mock.internal;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.expectations.ReadFieldExpectations;
import dev.parley.mock.internal.expectations.ReadsDeclaration;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.fault.FaultInjection;
import dev.parley.mock.internal.fault.FaultSelector;
import dev.parley.mock.internal.pathfilter.UncheckedRequest;
import dev.parley.mock.internal.probe.ProbeMutation;
import dev.parley.mock.internal.recording.MockRecorder;
import dev.parley.mock.internal.response.MockTestSetup;
import dev.parley.mock.internal.response.RealExchangeValidator;
import dev.parley.mock.internal.response.RequestOutcome;
import dev.parley.mock.internal.response.ResponseOverride;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.stateful.StatefulMockState;
import dev.parley.mock.internal.stub.SessionStubs;
import dev.parley.mock.internal.stub.StubImpl;
import dev.parley.mock.internal.wiremock.EmbeddedWireMock;
import dev.parley.mock.internal.wiremock.WireMockStubs;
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
public final class MockSession implements MockTestSetup {
    /** Sessions that begin in this order cannot deadlock. */
    public static final Comparator<MockSession> LOCK_ORDER = Comparator.comparingLong(session -> session.mock.serial);

    private static final int MAX_REPORTED = 10;
    private static final int MAX_SKIPPED_REQUESTS = 100;

    private record HandledRequest(Request request, RequestOutcome outcome) {}

    private final ApiMockImpl mock;
    private final MockComponents components;
    private final SessionStubs stubs;
    private final Map<String, Fixture.State> states = new LinkedHashMap<>();
    private final List<HandledRequest> handled = new ArrayList<>();
    private final Set<String> rejections = new LinkedHashSet<>();
    private final List<FaultInjection> injections = new CopyOnWriteArrayList<>();
    private final List<UncheckedRequest> skipped = new ArrayList<>();
    private final FaultSelector faultSelector;
    private final Optional<StatefulMockState> mockState;
    private final WireMockStubs wireMockStubs;
    private volatile @Nullable ProbeMutation mutation;
    private final List<String> lateStates = new ArrayList<>();
    private int inheritedInjectionCount;
    private volatile boolean isSeeded;
    private boolean hasRealTraffic;
    private boolean isEnded;

    /** Inherits the setup of {@code parent}. */
    MockSession(ApiMockImpl mock, @Nullable MockSession parent) {
        this.mock = mock;
        this.components = mock.components;
        this.stubs = new SessionStubs(parent == null ? List.of() : parent.stubs.all());
        this.mockState = parent == null || parent.mockState.isEmpty()
                ? components.newState()
                : Optional.of(parent.mockState.get().copy());
        this.faultSelector = new FaultSelector(components.mode().seed());
        this.wireMockStubs = new WireMockStubs(parent == null ? null : parent.wireMockStubs);
        if (parent != null) {
            parent.states().forEach(this::given);
            injections.addAll(parent.injections);
            inheritedInjectionCount = injections.size();
            isSeeded = parent.isSeeded;
        }
    }

    /** Waits for the mock's lock. The new session holds it until {@link #pause} or {@link #end}. */
    public MockSession beginChild() {
        MockSession child = new MockSession(mock, this);
        child.resume();
        return child;
    }

    /** Begins a test on a mock that other classes share. It inherits no setup, but fails for problems between tests. */
    public MockSession beginIsolated() {
        MockSession child = new MockSession(mock, null);
        child.resume();
        child.addProblems(takeProblemsOutsideTests());
        return child;
    }

    private synchronized List<String> takeProblemsOutsideTests() {
        List<String> problems = new ArrayList<>();
        rejections.forEach(rejection -> problems.add("before this test began, " + rejection));
        if (!stubs.all().isEmpty() || !states.isEmpty() || !injections.isEmpty() || wireMockStubs.isUsed()) {
            problems.add(
                    "it was given a stub or state outside any test, but it belongs to the Spring context. Move that to @BeforeEach.");
        }
        clear();
        return problems;
    }

    private synchronized void addProblems(List<String> reasons) {
        rejections.addAll(reasons);
    }

    /** Releases the lock for other sessions. While none of them is open, requests still come to this one. */
    public void pause() {
        mock.sessionLock.release(this);
    }

    public void resume() {
        mock.sessionLock.acquire(this);
    }

    public synchronized void end() {
        isEnded = true;
        mock.sessionLock.remove(this);
    }

    /** Writes to the build folder that the test failed, so that the run cannot be published. */
    public void markFailed(String test) {
        recorder().markFailed(test);
    }

    /** Makes this session a probe rerun. */
    public void applyMutation(ProbeMutation current) {
        mutation = current;
    }

    /** Returns a report of the requests rejected since the last call. */
    synchronized List<String> takeRejections() {
        List<String> lines = new ArrayList<>();
        rejections.stream().limit(MAX_REPORTED).forEach(rejection -> lines.add(withProvider(rejection)));
        if (rejections.size() > MAX_REPORTED) {
            lines.add("and " + Text.count(rejections.size() - MAX_REPORTED, "more request"));
        }
        rejections.clear();
        return lines;
    }

    /** Returns a report of setup that had no effect: stubs, faults, and an interceptor that checked nothing. */
    synchronized List<String> unusedSetup() {
        List<String> lines = new ArrayList<>();
        if (!hasRealTraffic && !skipped.isEmpty()) {
            UncheckedRequest.failureMessage(skipped, mock.spec(), components.provider(), components.project())
                    .ifPresent(lines::add);
        }
        List<String> unused = new ArrayList<>(stubs.unusedMessages(this::lastRequestTo));
        String advice = " Remove it, or inject it on a stub with allowUnused().";
        for (int i = inheritedInjectionCount; i < injections.size(); i++) {
            injections.get(i).unusedMessage().ifPresent(message -> unused.add("the test " + message + advice));
        }
        if (!unused.isEmpty()) {
            unused.forEach(message -> lines.add(withProvider(message)));
            String calls = handled.stream()
                    .map(this::describe)
                    .distinct()
                    .limit(MAX_REPORTED)
                    .collect(Collectors.joining());
            lines.add(handled.isEmpty() ? "  The mock got no request." : "  The mock got:" + calls);
        }
        return lines;
    }

    private String describe(HandledRequest call) {
        Request masked = mock.maskSecrets(call.request);
        return "\n    " + Text.printable(masked.toString()) + "  "
                + call.outcome.response().status();
    }

    private String withProvider(String message) {
        return components.provider() + ": " + message;
    }

    /** Returns the 1-based number of the last request to the endpoint, or 0 if there was none. */
    private synchronized int lastRequestTo(Endpoint endpoint) {
        int number = handled.size();
        while (number > 0 && !handled.get(number - 1).outcome.endpoint().equals(Optional.of(endpoint))) {
            number--;
        }
        return number;
    }

    @Override
    public synchronized List<Fixture.State> states() {
        return List.copyOf(states.values());
    }

    @Override
    public Optional<StatefulMockState> mockState() {
        return mockState;
    }

    @Override
    public Optional<ResponseOverride> nextStubResponse(ValidatedRequest request, boolean isInvalid) {
        return stubs.nextResponse(request, isInvalid);
    }

    @Override
    public AppliedFaults selectFaults(ValidatedRequest request) {
        if (mutation != null && mutation.isCancelled()) {
            return faultSelector.select(List.of(new FaultInjection(MockFault.dropConnection())));
        }
        List<FaultInjection> candidates = stubs.injectionsFor(request);
        candidates.addAll(injections);
        return faultSelector.select(candidates);
    }

    @Override
    public Optional<ResponseDelivery> wireMockResponse(ValidatedRequest request) {
        return wireMockStubs.respond(request, components.project());
    }

    @Override
    public RequestOutcome postProcess(RequestOutcome outcome) {
        RequestOutcome full = withDeclaredFields(outcome, true);
        ProbeMutation current = mutation;
        return current == null || full.interaction().isEmpty()
                ? full
                : full.with(
                        current.mutate(components.provider(), full.interaction().get()));
    }

    /** A sequence step gets no added fields, because a stateful mock's resource has only those that it was given. */
    private RequestOutcome withDeclaredFields(RequestOutcome outcome, boolean mayFill) {
        RecordedInteraction interaction = outcome.interaction().orElse(null);
        List<ReadsDeclaration> reads = interaction == null ? List.of() : stubs.declarationsFor(interaction.request());
        if (interaction == null || reads.isEmpty()) {
            return outcome;
        }
        boolean mayAdd = mayFill && interaction.step().isEmpty();
        return outcome.with(
                new ReadFieldExpectations(components.mode(), mayAdd, components.project()).applyTo(interaction, reads));
    }

    void inject(FaultInjection injection) {
        injections.add(injection);
    }

    EmbeddedWireMock wireMockApp() {
        return wireMockStubs.app();
    }

    /** Fills the journal only when it is read, so that requests are not slowed down. */
    synchronized EmbeddedWireMock wireMockAppWithJournal() {
        EmbeddedWireMock app = wireMockStubs.app();
        for (HandledRequest call : handled.subList(app.journal().size(), handled.size())) {
            Response response = call.outcome.response();
            app.journal().add(call.request, response, call.outcome.endpoint().isPresent() || response.status() < 400);
        }
        return app;
    }

    private synchronized int requestCount() {
        return handled.size();
    }

    void seed(String collection, List<?> resources) {
        if (mockState.isEmpty()) {
            throw new ParleyException("Only a stateful mock can be seeded. Set stateful = true.");
        }
        mockState.get().seed(collection, resources);
        isSeeded = true;
    }

    synchronized void addSkippedRequest(UncheckedRequest request) {
        if (skipped.size() < MAX_SKIPPED_REQUESTS) {
            skipped.add(request);
        }
    }

    synchronized void given(Fixture.State state) {
        states.put(state.name(), state);
        if (!handled.isEmpty()) {
            lateStates.add(state.name());
        }
    }

    StubImpl addStub(Endpoint endpoint) {
        StubImpl stub = new StubImpl(endpoint, components.handler(), this::requestCount);
        stubs.add(stub);
        return stub;
    }

    MockRecorder recorder() {
        return components.recorder();
    }

    synchronized void addExchange(Request request, RequestOutcome outcome) {
        if (isEnded) {
            mock.warn(withProvider(mock.maskSecrets(request) + " was still being handled when its test ended, "
                    + "and is ignored. Wait for the client before the test ends."));
            return;
        }
        handled.add(new HandledRequest(request, outcome));
        lateStates.clear();
        outcome.problem().ifPresent(problem -> rejections.add(problem.toString()));
    }

    void addRealExchange(Exchange exchange, boolean isBodyComplete) {
        RealExchangeValidator validator = new RealExchangeValidator(components.handler());
        RequestOutcome outcome = validator.validate(exchange, isBodyComplete, states());
        synchronized (this) {
            hasRealTraffic = true;
            addExchange(exchange.request(), withDeclaredFields(outcome, false));
        }
    }

    synchronized void warnAboutStates(String test) {
        if (isSeeded && states.isEmpty() && !recorder().isOff()) {
            List<RecordedInteraction> recorded = interactions();
            if (!recorded.isEmpty()
                    && recorded.stream().allMatch(one -> one.states().isEmpty())) {
                mock.warn(test + " seeds the " + mock + " but names no state. A seed fills only the mock: "
                        + "use given(...) to name the data that the provider needs at replay.");
            }
        }
        for (String state : lateStates) {
            mock.warn(test + " names the state \"" + state
                    + "\" after its last request, so no fixture has it. Call given(...) first.");
        }
    }

    synchronized boolean hasRealTraffic() {
        return hasRealTraffic;
    }

    synchronized List<Exchange> exchanges(Predicate<RequestOutcome> isWanted) {
        return handled.stream()
                .filter(call -> isWanted.test(call.outcome))
                .map(call -> new Exchange(call.request, call.outcome.response()))
                .toList();
    }

    synchronized List<RecordedInteraction> interactions() {
        return handled.stream()
                .flatMap(call -> call.outcome.recordableInteraction().stream())
                .toList();
    }

    synchronized void clear() {
        stubs.clear();
        states.clear();
        handled.clear();
        lateStates.clear();
        injections.clear();
        inheritedInjectionCount = 0;
        skipped.clear();
        isSeeded = false;
        faultSelector.clear();
        mockState.ifPresent(StatefulMockState::clear);
        wireMockStubs.clear();
        hasRealTraffic = false;
        rejections.clear();
    }
}
