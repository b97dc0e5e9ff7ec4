package dev.parley.mock.internal.stateful;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.http.sequence.SequenceRecorder;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.InMemoryResourceStore;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.ResourceStateException.Reason;
import java.util.List;
import java.util.Optional;

/** The resources of one test, and the responses built from them. It is thread-safe. */
public final class StatefulMockState {
    /** A response, and the interaction to record, if any. */
    public record StatefulResponse(Response response, Optional<RecordedInteraction> interaction) {}

    private final StatefulMockContext context;
    private InMemoryResourceStore store;
    private SequenceRecorder sequences;

    StatefulMockState(StatefulMockContext context, InMemoryResourceStore store, SequenceRecorder sequences) {
        this.context = context;
        this.store = store;
        this.sequences = sequences;
    }

    /** Returns the initial state for a test that inherits this one. */
    public synchronized StatefulMockState copy() {
        return new StatefulMockState(context, store.copy(), sequences.copy());
    }

    public synchronized void clear() {
        store = new InMemoryResourceStore();
        sequences = new SequenceRecorder(context.validator.secrets());
    }

    /**
     * Adds resources to a collection, such as {@code /castles/7/rooms}.
     *
     * @throws ParleyException if a resource violates the spec; then none is added
     */
    public synchronized void seed(String collection, List<?> given) {
        new ResourceSeeder(context, store).seed(collection, given);
    }

    /**
     * Empty if the request should get the usual stateless response.
     *
     * @throws ParleyException if the state is full, or no response conforms to the spec; then nothing has changed
     */
    public synchronized Optional<StatefulResponse> respond(ValidatedRequest checked, List<Fixture.State> states) {
        RestCollectionCatalog.CollectionOperation operation = checked.decodedRequest()
                .flatMap(decoded -> context.catalog().operationFor(decoded.endpoint()))
                .orElse(null);
        if (operation == null || !store.manages(operation.collection())) {
            return Optional.empty();
        }
        CrudRequest request = CrudRequest.of(checked, operation);
        try {
            return new CrudRequestHandler(context, store, request)
                    .handle(operation)
                    .map(pending -> validateAndApply(pending, request, states));
        } catch (ResourceStateException rejection) {
            return Optional.of(reject(rejection, request, states));
        }
    }

    /** Makes an exchange that was served in another way a sequence step, if it uses an id that this state issued. */
    public synchronized Optional<RecordedInteraction> trackSequence(RecordedInteraction interaction) {
        return sequences.recordStateless(interaction);
    }

    private StatefulResponse validateAndApply(
            PendingCrudResponse pending, CrudRequest request, List<Fixture.State> states) {
        Endpoint endpoint = request.endpoint();
        Response response = pending.response();
        boolean isDeclared = endpoint.allowsStatus(response.status());
        List<RuleViolation> violations =
                isDeclared ? context.validator.validateResponse(endpoint, endpoint.method(), response) : List.of();
        if (RuleViolation.hasErrors(violations)) {
            throw new ParleyException("the stored data does not conform to the response of " + endpoint.id()
                    + ". Stub that operation.\n" + ViolationTable.format(violations, "  "));
        }
        pending.change().run();
        if (!isDeclared) {
            warn(endpoint.node().location() + ": " + endpoint.id() + " does not declare the "
                    + response.status()
                    + " that the stateful mock responds with, so that exchange is not recorded."
                    + " Add it to the spec.");
        }
        if (!isDeclared || !request.checked().isValid()) {
            if (pending.affectsLaterRequests()) {
                sequences.abort("an exchange with " + endpoint.id() + " breaks the spec", pending.issued());
            }
            return new StatefulResponse(response, Optional.empty());
        }
        Response sent = request.http().method().equals("HEAD")
                ? Response.of(response.status()).withHeaders(response.headers())
                : response;
        RecordedInteraction interaction =
                new RecordedInteraction(request.checked(), sent, states, true, pending.expects(), false);
        Optional<RecordedInteraction> step = pending.affectsLaterRequests()
                ? sequences.recordWrite(interaction, pending.issued())
                : sequences.recordRead(interaction);
        return new StatefulResponse(response, step);
    }

    /** Providers reject a bad patch or a duplicate id differently, so only a 404 and a declared 409 are recorded. */
    private StatefulResponse reject(ResourceStateException rejection, CrudRequest request, List<Fixture.State> states) {
        Response response = new CrudErrorResponseBuilder(context, request).build(rejection);
        boolean isDeclaredConflict =
                rejection.reason == Reason.CONFLICT && OperationSchemas.declaresStatus(request.endpoint(), 409);
        if (rejection.reason == Reason.MISSING || isDeclaredConflict) {
            return validateAndApply(PendingCrudResponse.of(response, ResponseExpectations.NONE), request, states);
        }
        warn(request.endpoint().id() + " returned " + response.status() + ", and changed nothing. "
                + rejection.getMessage());
        return new StatefulResponse(response, Optional.empty());
    }

    private void warn(String message) {
        context.validator.project().warn(message);
    }
}
