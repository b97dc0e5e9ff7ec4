package dev.parley.mock.internal.response;

import dev.parley.http.Response;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.server.ResponseDelivery;
import java.util.Optional;

/**
 * The result of handling one request.
 *
 * @param problem why the test must fail, if it must
 * @param interaction the exchange to record, if it conforms to the spec
 */
public record RequestOutcome(
        Response response,
        Optional<Endpoint> endpoint,
        Optional<MockRequestRejection> problem,
        Optional<RecordedInteraction> interaction,
        AppliedFaults appliedFaults) {

    public static RequestOutcome of(MockRequestRejection problem) {
        return unrecorded(problem.response(), Optional.empty()).withProblem(problem);
    }

    static RequestOutcome of(RecordedInteraction interaction, boolean isRecordable) {
        RequestOutcome outcome =
                unrecorded(interaction.response(), interaction.request().endpoint());
        return isRecordable ? outcome.with(interaction) : outcome;
    }

    static RequestOutcome unrecorded(Response response, Optional<Endpoint> endpoint) {
        return new RequestOutcome(response, endpoint, Optional.empty(), Optional.empty(), AppliedFaults.NONE);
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

    RequestOutcome withProblem(MockRequestRejection found) {
        return new RequestOutcome(response, endpoint, Optional.of(found), interaction, appliedFaults);
    }

    RequestOutcome withInteraction(Optional<RecordedInteraction> recorded) {
        return new RequestOutcome(response, endpoint, problem, recorded, appliedFaults);
    }
}
