package dev.parley.mock.internal.answer;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.mock.internal.fault.Mishap;
import dev.parley.mock.internal.server.Delivery;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The result of handling one request.
 *
 * @param problem why the test must fail, if it must
 * @param interaction the exchange to record, if it conforms to the spec
 */
public record Outcome(
        Response response,
        Optional<Endpoint> endpoint,
        Optional<Problem> problem,
        Optional<Interaction> interaction,
        Mishap mishap) {

    public Outcome(
            Response response,
            Optional<Endpoint> endpoint,
            Optional<Problem> problem,
            Optional<Interaction> interaction) {
        this(response, endpoint, problem, interaction, Mishap.NONE);
    }

    public static Outcome of(Problem problem) {
        return new Outcome(problem.response(), Optional.empty(), Optional.of(problem), Optional.empty());
    }

    static Outcome unrecorded(Response response, Optional<Endpoint> endpoint) {
        return new Outcome(response, endpoint, Optional.empty(), Optional.empty());
    }

    /** Returns the interaction to record, unless a fault affected it. */
    public Optional<Interaction> recordable() {
        return mishap.isNone() ? interaction : Optional.empty();
    }

    public Delivery delivery() {
        return new Delivery(response, mishap.manner());
    }

    public Outcome with(Interaction changed) {
        return new Outcome(changed.response(), endpoint, problem, Optional.of(changed), mishap);
    }

    public Outcome with(Response sent) {
        return new Outcome(sent, endpoint, problem, interaction, mishap);
    }

    Outcome struckBy(Mishap struck) {
        return new Outcome(response, endpoint, problem, interaction, struck);
    }

    Outcome sentAs(Response sent, UnaryOperator<Request> shown) {
        return new Outcome(
                sent, endpoint, problem.map(found -> found.about(shown.apply(found.request()))), interaction, mishap);
    }
}
