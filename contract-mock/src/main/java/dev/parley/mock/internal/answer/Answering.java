package dev.parley.mock.internal.answer;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Warnings;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Serving;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.Accept;
import dev.parley.mock.internal.fault.Mishap;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.state.Memory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides the response to each request. It uses the first that applies: a rejection, the test's stub, the stateful
 * resources, an approved fixture, the spec's example, generated data. It keeps no state and never throws.
 *
 * @param hasCustomData whether generated data differs from what other tests get, and so must never be served to them
 */
public record Answering(
        Checker checker,
        Composer composer,
        Optional<Serving> fixtures,
        Cors cors,
        boolean validatesRequests,
        boolean validatesResponses,
        boolean isVaried) {

    public Outcome answer(Request request, Script script) {
        if (Cors.isPreflight(request)) {
            return Outcome.unrecorded(cors.preflight(request), Optional.empty());
        }
        Outcome outcome = guarded(request, script);
        return outcome.sentAs(cors.share(request, framed(request, outcome.response())), this::shown);
    }

    /** Rejects a request that could not be read completely. */
    public Outcome refuse(Request head, int status, Fault fault) {
        Outcome outcome = Outcome.of(new Problem(head, status, "cannot be read", List.of(fault)));
        return outcome.sentAs(cors.share(head, outcome.response()), this::shown);
    }

    /** Returns the request in a form that is safe to show in messages. */
    public Request shown(Request request) {
        return SecretPaths.hide(request, checker);
    }

    public boolean hasSecretPath(Request request) {
        return SecretPaths.template(request, checker).isPresent();
    }

    private Outcome guarded(Request request, Script script) {
        try {
            return decide(Steering.of(request), script);
        } catch (ParleyException e) {
            return Outcome.of(Problem.unanswerable(request, String.valueOf(e.getMessage()), List.of()));
        } catch (RuntimeException | StackOverflowError e) {
            // Omit the exception's message, which may quote the request.
            String place = Arrays.stream(e.getStackTrace())
                    .map(StackTraceElement::toString)
                    .filter(frame -> frame.contains("dev.parley."))
                    .findFirst()
                    .orElse("");
            return Outcome.of(Problem.unanswerable(
                    request,
                    "a bug in Parley itself, " + e.getClass().getName() + " " + place + ". Please report it.",
                    List.of()));
        }
    }

    private Outcome decide(Steering steering, Script script) {
        CheckedRequest checked = checker.request(steering.request());
        Optional<Delivery> uncovered = script.uncovered(checked);
        if (uncovered.isPresent()) {
            return Outcome.unrecorded(uncovered.get().response(), Optional.empty())
                    .struckBy(new Mishap(List.of(), uncovered.get().manner()));
        }
        if (checked.call().isEmpty()) {
            return withoutOperation(checked);
        }
        Endpoint endpoint = checked.endpoint().orElseThrow();
        warn("a request to", endpoint, checked.faults());
        boolean isForbidden = validatesRequests && !checked.isValid();
        Mishap mishap = isForbidden ? Mishap.NONE : script.mishap(checked);
        Outcome outcome = mishap.replacesAnswer()
                ? Outcome.unrecorded(InjectedErrors.of(mishap, checked, composer), checked.endpoint())
                : script.adapt(provided(checked, isForbidden, steering, script));
        return mishap.isNone() || outcome.problem().isPresent() ? outcome : outcome.struckBy(mishap);
    }

    private Outcome provided(CheckedRequest checked, boolean isForbidden, Steering steering, Script script) {
        Optional<Chosen> stubbed = script.choose(checked, isForbidden);
        if (isForbidden && stubbed.isEmpty()) {
            return Refusals.of(checked, checker.spec(), true);
        }
        List<Fixture.State> states = steering.states().isEmpty()
                ? script.states()
                : Stream.concat(script.states().stream(), steering.states().stream())
                        .distinct()
                        .toList();
        Memory memory = script.memory().orElse(null);
        if (memory != null && stubbed.isEmpty() && steering.preferences().isEmpty()) {
            Optional<Memory.Answered> kept = memory.answer(checked, states);
            if (kept.isPresent()) {
                return new Outcome(
                        kept.get().response(),
                        checked.endpoint(),
                        Optional.empty(),
                        kept.get().interaction());
            }
        }
        Outcome outcome = stubbed.isPresent()
                ? chosen(checked, states, stubbed.get())
                : steering.preferences().isEmpty() ? usual(checked, states) : preferred(checked, states, steering);
        return memory == null
                ? outcome
                : new Outcome(
                        outcome.response(),
                        outcome.endpoint(),
                        outcome.problem(),
                        outcome.interaction().flatMap(memory::follow));
    }

    private Outcome withoutOperation(CheckedRequest checked) {
        Request request = checked.request();
        if (request.method().equals("OPTIONS") && checked.refusalStatus() == 405) {
            return Outcome.unrecorded(
                    Response.of(204).withHeader("Allow", Refusals.allowed(checker.spec(), request)), Optional.empty());
        }
        Outcome refusal = Refusals.of(
                checked,
                checker.spec(),
                !checked.isValid() && (validatesRequests || checked.route().isPresent()));
        if (refusal.problem().isEmpty()) {
            Warnings.once(Refusals.problem(checked).toString());
        }
        return refusal;
    }

    private Outcome usual(CheckedRequest checked, List<Fixture.State> states) {
        Response response = fixtures.flatMap(approved -> approved.answer(checked, states))
                .map(Serving.Served::response)
                .orElseGet(() -> composer.usual(
                        checked.call().orElseThrow(),
                        Accept.of(checked.request().headers())));
        return served(
                new Interaction(checked, framed(checked.request(), response), states, isVaried, Expects.NONE, false),
                checked.isValid());
    }

    private Outcome preferred(CheckedRequest checked, List<Fixture.State> states, Steering steering) {
        String summary = "prefers a response that the spec does not have";
        try {
            Outcome outcome = chosen(
                    checked,
                    states,
                    steering.chosen(checked.endpoint().orElseThrow()).orElseThrow());
            return outcome.problem()
                    .map(problem -> Outcome.of(new Problem(checked.request(), 400, summary, problem.faults())))
                    .orElse(outcome);
        } catch (Unsatisfiable | SpecFlaw e) {
            throw e;
        } catch (ParleyException e) {
            return Outcome.of(new Problem(checked.request(), 400, summary + ": " + e.getMessage(), List.of()));
        }
    }

    private Outcome chosen(CheckedRequest checked, List<Fixture.State> states, Chosen chosen) {
        Request request = checked.request();
        Endpoint endpoint = checked.endpoint().orElseThrow();
        Optional<Response> fixture = fixtures.filter(any -> chosen.example().isEmpty())
                .flatMap(approved -> approved.answer(checked, states, status -> status == chosen.status()))
                .map(Serving.Served::response);
        Composer.Composed composed =
                composer.compose(endpoint, checked.call(), Accept.of(request.headers()), chosen, fixture);
        if (validatesResponses && !composed.isValid()) {
            return Outcome.of(Problem.unanswerable(
                    request, "the response of " + chosen.origin() + " breaks the spec", composed.faults()));
        }
        warn("a response of", endpoint, composed.faults());
        // A HEAD request that matches a GET stub never receives the stubbed fields.
        Expects expects = request.method().equals(endpoint.method()) ? chosen.expects() : Expects.NONE;
        return served(
                new Interaction(
                        checked, framed(request, composed.response()), states, true, expects, !checked.isValid()),
                composed.isValid() && (checked.isValid() || validatesRequests));
    }

    static Outcome served(Interaction interaction, boolean isRecordable) {
        return new Outcome(
                interaction.response(),
                interaction.request().endpoint(),
                Optional.empty(),
                isRecordable ? Optional.of(interaction) : Optional.empty());
    }

    /** RFC 9110 section 9.3.2: HEAD gets the headers of GET, and no content. */
    private static Response framed(Request request, Response response) {
        return request.method().equals("HEAD") && response.hasBody()
                ? Response.of(response.status())
                        .withHeaders(
                                response.headers().with("Content-Length", Integer.toString(response.body().length)))
                : response;
    }

    static void warn(String side, Endpoint endpoint, List<Fault> faults) {
        for (Fault fault : faults) {
            if (fault.isWarning()) {
                Warnings.once(side + " " + endpoint.id() + ": " + Text.shorten(fault.place(), 200) + " "
                        + Fault.message(fault) + " (" + fault.code() + ")");
            }
        }
    }
}
