package dev.parley.mock.internal;

import com.github.tomakehurst.wiremock.junit.Stubbing;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.mock.ApiMock;
import dev.parley.mock.Https;
import dev.parley.mock.MockFault;
import dev.parley.mock.Stub;
import dev.parley.mock.internal.fault.FaultInjection;
import dev.parley.mock.internal.pathfilter.UncheckedRequest;
import dev.parley.mock.internal.response.MockRequestRejection;
import dev.parley.mock.internal.response.RequestOutcome;
import dev.parley.mock.internal.server.HttpResponder;
import dev.parley.mock.internal.server.LazyMockPorts;
import dev.parley.mock.internal.server.MockServerPort;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.tls.MockHttpsPort;
import dev.parley.mock.internal.tls.MockTlsKeys;
import dev.parley.mock.internal.wiremock.EmbeddedWireMock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** The mock that tests use. It passes each request to the currently active session. */
public final class ApiMockImpl implements ApiMock, HttpResponder {
    private static final AtomicLong SERIALS = new AtomicLong();

    final long serial = SERIALS.incrementAndGet();
    final MockComponents components;
    final MockSessionLock sessionLock = new MockSessionLock();
    private final MockSession rootSession;
    private final LazyMockPorts ports;

    private ApiMockImpl(MockOptions options) {
        this.components = MockComponents.of(options, true);
        this.rootSession = new MockSession(this, null);
        this.ports = new LazyMockPorts(options.host, options.port, this, components.project());
    }

    public static ApiMockImpl start(MockOptions options) {
        if (options.provider.isBlank()) {
            throw new ParleyException("A mock needs its provider's name, such as \"castle-service\".");
        }
        MockServerPort.warmUp();
        return new ApiMockImpl(options);
    }

    @Override
    public String url() {
        return ports.http().url();
    }

    @Override
    public int port() {
        return ports.http().number();
    }

    @Override
    public Https https() {
        MockServerPort port = ports.https();
        return new MockHttpsPort(MockTlsKeys.ofThisJvm(), port.url(), port.number());
    }

    @Override
    public OpenApiSpec spec() {
        return components.spec();
    }

    @Override
    public ApiMock given(String state) {
        return given(state, Map.of());
    }

    @Override
    public ApiMock given(String state, Map<String, ?> params) {
        if (state.isBlank()) {
            throw new ParleyException("A state needs a name, such as given(\"castle exists\").");
        }
        session().given(Fixture.State.of(state, params));
        return this;
    }

    @Override
    public Stub on(String operation) {
        return session().addStub(spec().operation(operation));
    }

    @Override
    public ApiMock seed(String collection, Object... resources) {
        session().seed(collection, Arrays.asList(resources));
        return this;
    }

    @Override
    public ApiMock inject(MockFault fault) {
        session().inject(new FaultInjection(fault));
        return this;
    }

    @Override
    public Stubbing wireMock() {
        return EmbeddedWireMock.stubbing(
                () -> session().wireMockApp(), () -> session().wireMockAppWithJournal());
    }

    @Override
    public List<Exchange> exchanges() {
        return session().exchanges(any -> true);
    }

    @Override
    public List<Exchange> exchanges(String operation) {
        Optional<Endpoint> endpoint = Optional.of(spec().operation(operation));
        return session().exchanges(outcome -> outcome.endpoint().equals(endpoint));
    }

    /** Returns the exchanges, except for CORS preflights, WireMock's responses and requests that match no operation. */
    public List<Exchange> exchangesWithOperations() {
        return session().exchanges(outcome -> outcome.endpoint().isPresent());
    }

    @Override
    public Response answer(Request request) {
        return respond(request).await();
    }

    @Override
    public ResponseDelivery respond(Request request) {
        MockSession session = session();
        RequestOutcome outcome = components.handler().handle(request, session);
        session.addExchange(request, outcome);
        return outcome.delivery();
    }

    /** Adds an exchange with the real service to the current test. */
    public void addRealExchange(Exchange exchange, boolean isBodyComplete) {
        session().addRealExchange(exchange, isBodyComplete);
    }

    /** Remembers a request to the real service that an interceptor's path filter skipped. */
    public void addSkippedRequest(UncheckedRequest request) {
        session().addSkippedRequest(request);
    }

    @Override
    public Response rejectUnreadable(Request head, int status, RuleViolation violation) {
        RequestOutcome outcome = components.handler().rejectUnreadable(head, status, violation);
        session().addExchange(head, outcome);
        return outcome.response();
    }

    @Override
    public void finish(String test) {
        try {
            MockSessionChecks.failOnProblems(List.of(session()));
            TestRecording.prepare(List.of(session()), test).store();
        } finally {
            reset();
        }
    }

    @Override
    public void reset() {
        session().clear();
    }

    @Override
    public void close() {
        ports.end(MockServerPort::close);
        try {
            MockSessionChecks.failOnProblems(List.of(session()));
        } finally {
            reset();
        }
    }

    /** Returns the session that is active outside tests. It is the parent of each test's session. */
    public MockSession rootSession() {
        return rootSession;
    }

    public boolean isInTest() {
        return sessionLock.current().isPresent();
    }

    /** Stops serving after the mock's last test has ended. */
    public void retire(String test) {
        ports.end(port -> port.retire(new LateRequestHandler(this, test)));
    }

    @Override
    public String toString() {
        return "mock of " + components.provider();
    }

    private MockSession session() {
        return sessionLock.current().orElse(rootSession);
    }

    public OpenApiValidator validator() {
        return components.handler().validator();
    }

    public void warn(String message) {
        components.project().warn(message);
    }

    public Request maskSecrets(Request request) {
        return components.handler().maskSecrets(request);
    }

    /** Handles requests that arrive after a port's test has ended. That test cannot fail any more, so this warns. */
    private record LateRequestHandler(ApiMockImpl mock, String test) implements HttpResponder {
        @Override
        public ResponseDelivery respond(Request request) {
            String summary =
                    "came after " + test + " had ended, and was not checked. Wait for the client before the test ends;"
                            + " or, if it outlives the test, make the mock static.";
            MockRequestRejection problem = new MockRequestRejection(mock.maskSecrets(request), 503, summary, List.of());
            mock.warn(mock.components.provider() + ": " + problem);
            return ResponseDelivery.immediate(problem.response());
        }

        @Override
        public Response rejectUnreadable(Request head, int status, RuleViolation violation) {
            return respond(head).response();
        }
    }
}
