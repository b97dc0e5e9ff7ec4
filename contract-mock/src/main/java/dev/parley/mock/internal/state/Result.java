package dev.parley.mock.internal.state;

import dev.parley.http.Response;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Issued;
import java.util.List;

/**
 * What the state has to say to a request, and has not yet done.
 *
 * @param change what it does to the state, once the answer is known to fit
 * @param leadsOn whether later requests may depend on it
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
