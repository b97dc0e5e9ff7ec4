package dev.parley.mock.internal.stub;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.Stub;
import dev.parley.mock.StubResponse;
import dev.parley.mock.internal.body.StubBodyJsonConverter;
import dev.parley.mock.internal.expectations.ReadsDeclaration;
import dev.parley.mock.internal.fault.FaultInjection;
import dev.parley.mock.internal.response.MockRequestHandler;
import dev.parley.mock.internal.response.ResponseOverride;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** One stub: its conditions and its sequence of responses. The test modifies it while server threads read it. */
public final class StubImpl implements Stub {
    private final Endpoint endpoint;
    private final StubValidator validator;

    private final String origin = "the stub at " + StubCallSite.find();
    private final List<Predicate<ValidatedRequest>> conditions = new CopyOnWriteArrayList<>();
    private final List<StubResponseImpl> responses = new CopyOnWriteArrayList<>();
    private final List<FaultInjection> injections = new CopyOnWriteArrayList<>();
    private final List<ReadsDeclaration> declarations = new CopyOnWriteArrayList<>();
    private final AtomicInteger responsesUsed = new AtomicInteger();
    private final IntSupplier requestCount;
    private volatile int requestsBefore;
    private volatile boolean allowsInvalid;
    private volatile boolean allowsUnused;

    /** {@code requestCount} returns how many requests the test has made so far. */
    public StubImpl(Endpoint endpoint, MockRequestHandler handler, IntSupplier requestCount) {
        this.endpoint = endpoint;
        this.requestCount = requestCount;
        ProjectContext project = handler.validator().project();
        this.validator = new StubValidator(endpoint, handler.composer(), handler.validatesResponses(), project);
    }

    @Override
    public Stub when(String parameter, Object value) {
        conditions.add(StubRequestMatchers.parameter(endpoint, parameter, JavaJsonConverter.toJson(value)));
        return this;
    }

    @Override
    public Stub when(Predicate<Request> condition) {
        conditions.add(checked -> {
            try {
                return condition.test(checked.request());
            } catch (RuntimeException | AssertionError e) {
                String problem =
                        "the condition of " + origin + " threw " + e.getClass().getName();
                throw new ParleyException(problem + ". It should return false instead.", e);
            }
        });
        return this;
    }

    @Override
    public Stub whenBody(Object fields) {
        conditions.add(StubRequestMatchers.body(endpoint, fields));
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
        add(injections, new FaultInjection(fault));
        return this;
    }

    @Override
    public Stub reads(String... fields) {
        declareReads(OptionalInt.empty(), fields);
        return this;
    }

    @Override
    public Stub reads(Class<?> type) {
        declareReads(OptionalInt.empty(), type);
        return this;
    }

    @Override
    public StubResponse respond(int status) {
        return add(ResponseOverride.of(status, origin));
    }

    @Override
    public StubResponse respond(int status, Object body) {
        return add(ResponseOverride.of(
                status, StubBodyJsonConverter.toJson(body, endpoint.responseContents(status)), origin));
    }

    @Override
    public StubResponse respondWithExample(String name) {
        return add(ResponseOverride.ofExample(endpoint, name, origin));
    }

    private StubResponse add(ResponseOverride override) {
        StubResponseImpl response = new StubResponseImpl(this, validator, override);
        add(responses, response);
        return response;
    }

    void declareReads(OptionalInt status, String... fields) {
        add(declarations, ReadsDeclaration.of(endpoint, status, fields));
    }

    void declareReads(OptionalInt status, Class<?> type) {
        add(declarations, ReadsDeclaration.of(endpoint, status, type, validator.project()));
    }

    private <T> void add(List<T> parts, T part) {
        parts.add(part);
        requestsBefore = requestCount.getAsInt();
    }

    List<FaultInjection> injectionsFor(ValidatedRequest request) {
        return !injections.isEmpty() && appliesTo(request) ? injections : List.of();
    }

    List<ReadsDeclaration> declarationsFor(ValidatedRequest request) {
        return !declarations.isEmpty() && appliesTo(request) ? declarations : List.of();
    }

    int conditionCount() {
        return conditions.size();
    }

    boolean matches(ValidatedRequest request, boolean isInvalid) {
        return !responses.isEmpty() && (allowsInvalid || !isInvalid) && appliesTo(request);
    }

    private boolean appliesTo(ValidatedRequest request) {
        return request.endpoint().equals(Optional.of(endpoint))
                && conditions.stream().allMatch(condition -> condition.test(request));
    }

    /** Returns the response to a test's nth matching request, counted from 1. */
    ResponseOverride responseFor(int requestNumber) {
        responsesUsed.accumulateAndGet(requestNumber, Math::max);
        return responses.get(Math.min(requestNumber, responses.size()) - 1).override();
    }

    /** Returns a failure message if the stub, or a part of it, was not used and that is not allowed. */
    Optional<String> unusedMessage(ToIntFunction<Endpoint> lastRequestTo) {
        String prefix = origin + " for " + endpoint.id() + " ";
        if (responses.isEmpty() && injections.isEmpty() && declarations.isEmpty()) {
            return Optional.of(prefix + "has no response. End it with respond(...).");
        }
        Optional<String> unused = allowsUnused ? Optional.empty() : unusedPart();
        return unused.map(message -> prefix + message + advice(lastRequestTo.applyAsInt(endpoint)));
    }

    private String advice(int lastRequest) {
        return lastRequest > 0 && lastRequest <= requestsBefore
                ? " It was set up after the last call of " + endpoint.id()
                        + ", and applies only to later ones. Move it before the call."
                : " Remove what is not needed, or add allowUnused().";
    }

    private Optional<String> unusedPart() {
        int used = responsesUsed.get();
        if (used < responses.size()) {
            String partly = "gave only " + used + " of its " + responses.size() + " responses.";
            return Optional.of(used == 0 ? "was never used." : partly);
        }
        for (ReadsDeclaration declaration : declarations) {
            if (!declaration.isUsed()) {
                return Optional.of("declares reads(...), but no response was of a type that has those fields.");
            }
        }
        return injections.isEmpty()
                ? Optional.empty()
                : injections.stream()
                        .flatMap(injection -> injection.unusedMessage().stream())
                        .findFirst();
    }
}
