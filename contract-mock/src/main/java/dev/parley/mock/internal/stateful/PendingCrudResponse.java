package dev.parley.mock.internal.stateful;

import dev.parley.http.Response;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.ServerIssuedValue;
import java.util.List;

/**
 * A stateful mock's response to a request, with the state change that has not been applied yet.
 *
 * @param change applies the change, after the response has been validated
 * @param affectsLaterRequests whether later requests may depend on this one
 */
record PendingCrudResponse(
        Response response,
        ResponseExpectations expects,
        List<ServerIssuedValue> issued,
        Runnable change,
        boolean affectsLaterRequests) {
    static PendingCrudResponse of(Response response, ResponseExpectations expects) {
        return new PendingCrudResponse(response, expects, List.of(), () -> {}, false);
    }

    PendingCrudResponse withChange(Runnable action) {
        return new PendingCrudResponse(response, expects, issued, action, true);
    }

    PendingCrudResponse withIssuedValues(List<ServerIssuedValue> values) {
        return new PendingCrudResponse(response, expects, values, change, affectsLaterRequests || !values.isEmpty());
    }
}
