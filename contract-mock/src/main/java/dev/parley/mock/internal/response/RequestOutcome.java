package dev.parley.mock.internal.response;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.server.ResponseDelivery;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The result of handling one request.
 *
 * @param problem why the test must fail, if it must
 * @param interaction the exchange to record, if it conforms to the spec
 */
public record RequestOutcome(
        Response response,
        Optional<Endpoint> endpoint,
        Optional<RequestProblem> problem,
        Optional<RecordedInteraction> interaction,
        AppliedFaults appliedFaults) {

    public RequestOutcome(
            Response response,
            Optional<Endpoint> endpoint,
            Optional<RequestProblem> problem,
            Optional<RecordedInteraction> interaction) {
        this(response, endpoint, problem, interaction, AppliedFaults.NONE);
    }

    public static RequestOutcome of(RequestProblem problem) {
        return new RequestOutcome(problem.response(), Optional.empty(), Optional.of(problem), Optional.empty());
    }

    static RequestOutcome unrecorded(Response response, Optional<Endpoint> endpoint) {
        return new RequestOutcome(response, endpoint, Optional.empty(), Optional.empty());
    }

    /** Returns the interaction to record, unless a fault affected it. */
    public Optional<RecordedInteraction> recordableInteraction() {
        return appliedFaults.isEmpty() ? interaction : Optional.empty();
    }

    public ResponseDelivery delivery() {
        return new ResponseDelivery(response, appliedFaults.deliveryMode());
    }

    public RequestOutcome with(RecordedInteraction changed) {
        return new RequestOutcome(changed.response(), endpoint, problem, Optional.of(changed), appliedFaults);
    }

    public RequestOutcome with(Response sent) {
        return new RequestOutcome(sent, endpoint, problem, interaction, appliedFaults);
    }

    RequestOutcome withFaults(AppliedFaults faults) {
        return new RequestOutcome(response, endpoint, problem, interaction, faults);
    }

    RequestOutcome withFinalResponse(Response sent, UnaryOperator<Request> maskSecrets) {
        return new RequestOutcome(
                sent,
                endpoint,
                problem.map(found -> found.withRequest(maskSecrets.apply(found.request()))),
                interaction,
                appliedFaults);
    }
}
