package dev.parley.mock.internal.state;

import dev.parley.http.Response;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Issued;
import java.util.List;

/**
 * A stateful mock's response to a request, with the state change that has not been applied yet.
 *
 * @param change applies the change, after the response has been validated
 * @param affectsLaterRequests whether later requests may depend on this one
 */
record Result(Response response, Expects expects, List<Issued> issued, Runnable change, boolean leadsOn) {
    static Result of(Response response, Expects expects) {
        return new Result(response, expects, List.of(), () -> {}, false);
    }

    Result changing(Runnable action) {
        return new Result(response, expects, issued, action, true);
    }

    Result issuing(List<Issued> values) {
        return new Result(response, expects, values, change, leadsOn || !values.isEmpty());
    }
}
