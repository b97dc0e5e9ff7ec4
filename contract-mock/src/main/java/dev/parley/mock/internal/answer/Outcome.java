package dev.parley.mock.internal.answer;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.spec.Endpoint;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What came of one request.
 *
 * @param problem why its test must fail, if it must
 * @param interaction what may be recorded of it
 */
public record Outcome(
        Response response, Optional<Endpoint> endpoint, Optional<Problem> problem, Optional<Interaction> interaction) {

    public static Outcome of(Problem problem) {
        return new Outcome(problem.response(), Optional.empty(), Optional.of(problem), Optional.empty());
    }

    static Outcome unrecorded(Response response, Optional<Endpoint> endpoint) {
        return new Outcome(response, endpoint, Optional.empty(), Optional.empty());
    }

    Outcome sentAs(Response sent, UnaryOperator<Request> shown) {
        return new Outcome(
                sent, endpoint, problem.map(found -> found.about(shown.apply(found.request()))), interaction);
    }
}
