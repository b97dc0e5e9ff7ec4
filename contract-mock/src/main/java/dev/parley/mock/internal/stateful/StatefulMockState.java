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
import java.util.List;
import java.util.Optional;

/** The resources of one test, and the responses built from them. It is thread-safe. */
public final class StatefulMockState {
    /** A response, and the interaction to record, if any. */
    public record StatefulResponse(Response response, Optional<RecordedInteraction> interaction) {}

    private final StatefulMockContext context;
    private InMemoryResourceStore resourceStore;
    private SequenceRecorder sequenceRecorder;

    StatefulMockState(
            StatefulMockContext context, InMemoryResourceStore resourceStore, SequenceRecorder sequenceRecorder) {
        this.context = context;
        this.resourceStore = resourceStore;
        this.sequenceRecorder = sequenceRecorder;
    }

    /** Returns the initial state for a test that inherits this one. */
    public synchronized StatefulMockState copy() {
        return new StatefulMockState(context, resourceStore.copy(), sequenceRecorder.copy());
    }

    public synchronized void clear() {
        resourceStore = new InMemoryResourceStore();
        sequenceRecorder = new SequenceRecorder(context.validator.secrets());
    }

    /**
     * Adds resources to a collection, such as {@code /castles/7/rooms}.
     *
     * @throws ParleyException if a resource violates the spec; then none is added
     */
    public synchronized void seed(String collection, List<?> given) {
        new ResourceSeeder(context, resourceStore).seed(collection, given);
    }

    /**
     * Empty if the request should get the usual stateless response.
     *
     * @throws ParleyException if the state is full, or no response conforms to the spec; then nothing has changed
     */
    public synchronized Optional<StatefulResponse> respond(ValidatedRequest checked, List<Fixture.State> states) {
        RestCollectionCatalog.CollectionOperation operation = checked.decodedRequest()
                .flatMap(decodedRequest -> context.catalog().operationFor(decodedRequest.endpoint()))
                .filter(found -> resourceStore.manages(found.collection()))
                .orElse(null);
        if (operation == null) {
            return Optional.empty();
        }
        CrudRequest crudRequest = CrudRequest.of(checked, operation);
        try {
            return new CrudRequestHandler(context, resourceStore, crudRequest)
                    .handle(operation)
                    .map(pending -> validateAndApply(pending, crudRequest, states));
        } catch (ResourceStateException rejection) {
            return Optional.of(reject(rejection, crudRequest, states));
        }
    }

    /** Makes an exchange that was served in another way a sequence step, if it uses an id that this state issued. */
    public synchronized Optional<RecordedInteraction> trackSequence(RecordedInteraction interaction) {
        return sequenceRecorder.recordStateless(interaction);
    }

    private StatefulResponse validateAndApply(
            PendingCrudResponse pending, CrudRequest crudRequest, List<Fixture.State> states) {
        Endpoint endpoint = crudRequest.endpoint();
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
            context.validator
                    .project()
                    .warn(
                            endpoint.node().location() + ": " + endpoint.id() + " does not declare the "
                                    + response.status()
                                    + " that the stateful mock responds with, so that exchange is not recorded. Add it to the spec.");
        }
        if (!isDeclared || !crudRequest.checked().isValid()) {
            if (pending.affectsLaterRequests()) {
                sequenceRecorder.abort("an exchange with " + endpoint.id() + " breaks the spec", pending.issued());
            }
            return new StatefulResponse(response, Optional.empty());
        }
        Response sent = crudRequest.request().method().equals("HEAD")
                ? Response.of(response.status()).withHeaders(response.headers())
                : response;
        RecordedInteraction interaction =
                new RecordedInteraction(crudRequest.checked(), sent, states, true, pending.expects(), false);
        return new StatefulResponse(
                response,
                pending.affectsLaterRequests()
                        ? sequenceRecorder.recordWrite(interaction, pending.issued())
                        : sequenceRecorder.recordRead(interaction));
    }

    /**
     * Providers differ in how they reject a bad patch or a duplicate id, so only a 404 and a declared 409 are recorded.
     */
    private StatefulResponse reject(
            ResourceStateException rejection, CrudRequest crudRequest, List<Fixture.State> states) {
        Response response = new CrudErrorResponseBuilder(context, crudRequest).build(rejection);
        boolean isDeclaredConflict = rejection.reason == ResourceStateException.Reason.CONFLICT
                && OperationSchemas.declaresStatus(crudRequest.endpoint(), 409);
        if (rejection.reason == ResourceStateException.Reason.MISSING || isDeclaredConflict) {
            return validateAndApply(PendingCrudResponse.of(response, ResponseExpectations.NONE), crudRequest, states);
        }
        context.validator
                .project()
                .warn(crudRequest.endpoint().id() + " returned " + response.status() + ", and changed nothing. "
                        + rejection.getMessage());
        return new StatefulResponse(response, Optional.empty());
    }
}
