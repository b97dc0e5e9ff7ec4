package dev.parley.mock.internal;

import com.github.tomakehurst.wiremock.junit.Stubbing;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.mock.ApiMock;
import dev.parley.mock.Https;
import dev.parley.mock.MockFault;
import dev.parley.mock.Stub;
import dev.parley.mock.internal.answer.Outcome;
import dev.parley.mock.internal.answer.Witness;
import dev.parley.mock.internal.fault.Trap;
import dev.parley.mock.internal.okhttp.Overlooked;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.server.Port;
import dev.parley.mock.internal.server.Ports;
import dev.parley.mock.internal.server.Responder;
import dev.parley.mock.internal.stub.StubRule;
import dev.parley.mock.internal.tls.Keys;
import dev.parley.mock.internal.tls.SecurePort;
import dev.parley.mock.internal.uncovered.SideApp;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** The mock that tests use. It passes each request to the currently active session. */
public final class Mock implements ApiMock, Responder {
    private static final AtomicLong SERIALS = new AtomicLong();

    private final long serial = SERIALS.incrementAndGet();
    private final Assembly assembly;
    private final Session outsideTests;
    private final Turns turns = new Turns();
    private final Ports ports;

    private Mock(Assembly assembly, MockOptions options) {
        this.assembly = assembly;
        this.outsideTests = new Session(this, null);
        this.ports = new Ports(options.host, options.port, this);
    }

    public static Mock start(MockOptions options) {
        if (options.provider.isBlank()) {
            throw new ParleyException("A mock needs its provider's name, such as \"castle-service\".");
        }
        Port.warmUp();
        return new Mock(Assembly.of(options, true), options);
    }

    @Override
    public String url() {
        return ports.plain().url();
    }

    @Override
    public int port() {
        return ports.plain().number();
    }

    @Override
    public Https https() {
        Port port = ports.secure();
        return new SecurePort(Keys.ofThisJvm(), port.url(), port.number());
    }

    @Override
    public OpenApi spec() {
        return assembly.spec();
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
        Session session = session();
        StubRule stub = new StubRule(
                spec().operation(operation),
                assembly.answering().composer(),
                assembly.answering().validatesResponses(),
                assembly.settings(),
                session::requestCount);
        session.stubs().add(stub);
        return stub;
    }

    @Override
    public ApiMock seed(String collection, Object... resources) {
        Session session = session();
        session.memory()
                .orElseThrow(() -> new ParleyException("Only a stateful mock can be seeded. Set stateful = true."))
                .seed(collection, Arrays.asList(resources));
        session.noteSeeded();
        return this;
    }

    @Override
    public ApiMock inject(MockFault fault) {
        session().inject(new Trap(fault));
        return this;
    }

    @Override
    public Stubbing wireMock() {
        return SideApp.stubbing(
                () -> session().sideline().app(), () -> session().informedSideApp());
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
        return deliver(request).await();
    }

    @Override
    public Delivery deliver(Request request) {
        Session session = session();
        Outcome outcome = assembly.answering().answer(request, session);
        session.note(request, outcome);
        return outcome.delivery();
    }

    /** Adds an exchange with the real service to the current test. */
    public void witness(Exchange exchange, boolean isWhole) {
        Session session = session();
        session.noteReal(exchange.request(), new Witness(assembly.answering()).of(exchange, isWhole, session.states()));
    }

    /** Remembers a request to the real service that an interceptor's path filter skipped. */
    public void overlook(Overlooked request) {
        session().overlook(request);
    }

    @Override
    public Response refuse(Request head, int status, Fault fault) {
        Outcome outcome = assembly.answering().refuse(head, status, fault);
        session().note(head, outcome);
        return outcome.response();
    }

    @Override
    public void finish(String test) {
        try {
            check();
            Recording.prepare(List.of(session()), test).store();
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
        ports.end(Port::close);
        try {
            check();
        } finally {
            reset();
        }
    }

    /** Returns the session that is active outside tests. It is the parent of each test's session. */
    public Session outsideTests() {
        return outsideTests;
    }

    public boolean isInTest() {
        return turns.current().isPresent();
    }

    /** Stops serving after the mock's last test has ended. */
    public void retire(String test) {
        ports.end(port -> port.retire(new Latecomers(this, test)));
    }

    @Override
    public String toString() {
        return "mock of " + provider();
    }

    private void check() {
        Verdict verdict = new Verdict();
        session().addRefusals(verdict);
        verdict.enforce();
        session().addUnused(verdict);
        verdict.enforce();
    }

    private Session session() {
        return turns.current().orElse(outsideTests);
    }

    Turns turns() {
        return turns;
    }

    public Checker checker() {
        return assembly.answering().checker();
    }

    Assembly assembly() {
        return assembly;
    }

    public Request shown(Request request) {
        return assembly.answering().shown(request);
    }

    long serial() {
        return serial;
    }

    String provider() {
        return assembly.provider();
    }

    Tape tape() {
        return assembly.tape();
    }
}
