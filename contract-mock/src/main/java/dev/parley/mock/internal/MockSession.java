package dev.parley.mock.internal;

import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.expectations.DeclaredFieldExpectations;
import dev.parley.mock.internal.expectations.ReadsDeclaration;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.fault.FaultInjection;
import dev.parley.mock.internal.fault.FaultSelector;
import dev.parley.mock.internal.pathfilter.SkippedRequest;
import dev.parley.mock.internal.probe.ProbeMutation;
import dev.parley.mock.internal.recording.MockRecorder;
import dev.parley.mock.internal.response.MockBehavior;
import dev.parley.mock.internal.response.RequestOutcome;
import dev.parley.mock.internal.response.ResponseOverride;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.stateful.StatefulMockState;
import dev.parley.mock.internal.stub.SessionStubs;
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
public final class MockSession implements MockBehavior {
    /** Sessions that begin in this order cannot deadlock. */
    public static final Comparator<MockSession> LOCK_ORDER = Comparator.comparingLong(session -> session.mock.serial());

    private static final int MAX_REPORTED = 10;
    private static final int MAX_SKIPPED_REQUESTS = 100;

    private record HandledRequest(Request request, RequestOutcome outcome) {}

    private final DefaultApiMock mock;
    private final SessionStubs stubs;
    private final Map<String, Fixture.State> states = new LinkedHashMap<>();
    private final List<HandledRequest> handledRequests = new ArrayList<>();
    private final Set<String> rejections = new LinkedHashSet<>();
    private final List<FaultInjection> injections = new CopyOnWriteArrayList<>();
    private final List<SkippedRequest> skippedRequests = new ArrayList<>();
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
    MockSession(DefaultApiMock mock, @Nullable MockSession parent) {
        this.mock = mock;
        this.stubs = new SessionStubs(parent == null ? List.of() : parent.stubs.all());
        this.mockState = parent == null || parent.mockState.isEmpty()
                ? mock.components().newState()
                : Optional.of(parent.mockState.get().copy());
        this.faultSelector = new FaultSelector(mock.components().mode().seed());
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

    /**
     * Begins a test on a mock that other classes also use. The test inherits no setup, but fails for problems that
     * occurred between tests.
     */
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
        mock.sessionLock().release(this);
    }

    public void resume() {
        mock.sessionLock().acquire(this);
    }

    public synchronized void end() {
        isEnded = true;
        mock.sessionLock().remove(this);
    }

    /** Writes to the build folder that the test failed, so that the run cannot be published. */
    public void markFailed(String test) {
        recorder().markFailed(test);
    }

    /** Makes this session a probe rerun. */
    public void applyMutation(ProbeMutation current) {
        mutation = current;
    }

    /** Reports the requests rejected so far, each only once. */
    public synchronized void reportRejections(TestFailureCollector failures) {
        rejections.stream().limit(MAX_REPORTED).forEach(rejection -> failures.add(mock.provider() + ": " + rejection));
        if (rejections.size() > MAX_REPORTED) {
            failures.add("and " + Text.count(rejections.size() - MAX_REPORTED, "more request"));
        }
        rejections.clear();
    }

    /** Reports setup that had no effect: stubs, faults, and an interceptor that checked nothing. */
    public synchronized void reportUnused(TestFailureCollector failures) {
        if (!hasRealTraffic && !skippedRequests.isEmpty()) {
            SkippedRequest.failureMessage(skippedRequests, mock.spec(), mock.provider(), mock.project())
                    .ifPresent(failures::add);
        }
        List<String> messages = new ArrayList<>(stubs.unusedMessages(this::lastRequestTo));
        for (int i = inheritedInjectionCount; i < injections.size(); i++) {
            injections
                    .get(i)
                    .unusedMessage()
                    .ifPresent(message -> messages.add(
                            "the test " + message + " Remove it, or inject it on a stub with allowUnused()."));
        }
        messages.forEach(complaint -> failures.add(mock.provider() + ": " + complaint));
        if (!messages.isEmpty()) {
            String calls = handledRequests.stream()
                    .map(handledRequest -> "\n    "
                            + Text.printable(
                                    mock.maskSecrets(handledRequest.request()).toString()) + "  "
                            + handledRequest.outcome().response().status())
                    .distinct()
                    .limit(MAX_REPORTED)
                    .collect(Collectors.joining());
            failures.add(handledRequests.isEmpty() ? "  The mock got no request." : "  The mock got:" + calls);
        }
    }

    /** Returns the 1-based number of the last request to the endpoint, or 0 if there was none. */
    private synchronized int lastRequestTo(Endpoint endpoint) {
        int number = handledRequests.size();
        while (number > 0
                && !handledRequests.get(number - 1).outcome().endpoint().equals(Optional.of(endpoint))) {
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
        return wireMockStubs.respond(request, mock.project());
    }

    @Override
    public RequestOutcome postProcess(RequestOutcome outcome) {
        RequestOutcome full = withDeclaredFields(outcome, true);
        ProbeMutation current = mutation;
        return current == null || full.interaction().isEmpty()
                ? full
                : full.with(current.mutate(mock.provider(), full.interaction().get()));
    }

    /**
     * A stateful mock's resource has only the fields that it was given, so no fields are added to the response of a
     * sequence step.
     */
    private RequestOutcome withDeclaredFields(RequestOutcome outcome, boolean mayFill) {
        RecordedInteraction interaction = outcome.interaction().orElse(null);
        List<ReadsDeclaration> declarations =
                interaction == null ? List.of() : stubs.declarationsFor(interaction.request());
        return interaction == null || declarations.isEmpty()
                ? outcome
                : outcome.with(new DeclaredFieldExpectations(
                                mock.components().mode(),
                                mayFill && interaction.step().isEmpty(),
                                mock.project())
                        .applyTo(interaction, declarations));
    }

    void inject(FaultInjection injection) {
        injections.add(injection);
    }

    WireMockStubs wireMockStubs() {
        return wireMockStubs;
    }

    /** Fills the journal only when it is read, so that requests are not slowed down. */
    synchronized EmbeddedWireMock wireMockAppWithJournal() {
        EmbeddedWireMock app = wireMockStubs.app();
        for (HandledRequest handledRequest :
                handledRequests.subList(app.journal().size(), handledRequests.size())) {
            RequestOutcome outcome = handledRequest.outcome();
            app.journal()
                    .add(
                            handledRequest.request(),
                            outcome.response(),
                            outcome.endpoint().isPresent() || outcome.response().status() < 400);
        }
        return app;
    }

    synchronized int requestCount() {
        return handledRequests.size();
    }

    void markSeeded() {
        isSeeded = true;
    }

    synchronized void addSkippedRequest(SkippedRequest request) {
        if (skippedRequests.size() < MAX_SKIPPED_REQUESTS) {
            skippedRequests.add(request);
        }
    }

    synchronized void given(Fixture.State state) {
        states.put(state.name(), state);
        if (!handledRequests.isEmpty()) {
            lateStates.add(state.name());
        }
    }

    SessionStubs stubs() {
        return stubs;
    }

    MockRecorder recorder() {
        return mock.recorder();
    }

    synchronized void addExchange(Request request, RequestOutcome outcome) {
        if (isEnded) {
            mock.project()
                    .warn(
                            mock.provider() + ": " + mock.maskSecrets(request)
                                    + " was still being handled when its test ended, and is ignored. Wait for the client before the test ends.");
            return;
        }
        handledRequests.add(new HandledRequest(request, outcome));
        lateStates.clear();
        outcome.problem().ifPresent(problem -> rejections.add(problem.toString()));
    }

    synchronized void addRealExchange(Request request, RequestOutcome outcome) {
        hasRealTraffic = true;
        addExchange(request, withDeclaredFields(outcome, false));
    }

    synchronized void warnAboutStates(String test) {
        if (isSeeded && states.isEmpty() && !recorder().isOff()) {
            List<RecordedInteraction> recorded = interactions();
            if (!recorded.isEmpty()
                    && recorded.stream().allMatch(one -> one.states().isEmpty())) {
                mock.project()
                        .warn(
                                test + " seeds the " + mock
                                        + " but names no state. A seed fills only the mock: use given(...) to name the data that the provider needs at replay.");
            }
        }
        for (String state : lateStates) {
            mock.project()
                    .warn(test + " names the state \"" + state
                            + "\" after its last request, so no fixture has it. Call given(...) first.");
        }
    }

    synchronized boolean hasRealTraffic() {
        return hasRealTraffic;
    }

    synchronized List<Exchange> exchanges(Predicate<RequestOutcome> isWanted) {
        return handledRequests.stream()
                .filter(handledRequest -> isWanted.test(handledRequest.outcome()))
                .map(handledRequest -> new Exchange(
                        handledRequest.request(), handledRequest.outcome().response()))
                .toList();
    }

    synchronized List<RecordedInteraction> interactions() {
        return handledRequests.stream()
                .flatMap(handledRequest -> handledRequest.outcome().recordableInteraction().stream())
                .toList();
    }

    synchronized void clear() {
        stubs.clear();
        states.clear();
        handledRequests.clear();
        lateStates.clear();
        injections.clear();
        inheritedInjectionCount = 0;
        skippedRequests.clear();
        isSeeded = false;
        faultSelector.clear();
        mockState.ifPresent(StatefulMockState::clear);
        wireMockStubs.clear();
        hasRealTraffic = false;
        rejections.clear();
    }
}
