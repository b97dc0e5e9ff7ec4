package dev.parley.mock.internal.response;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.http.serving.MockFixtureMatcher;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.HeaderFields;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.stateful.StatefulMockState;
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
public record MockRequestHandler(
        OpenApiValidator validator,
        ResponseComposer composer,
        Optional<MockFixtureMatcher> fixtures,
        CorsPolicy cors,
        boolean validatesRequests,
        boolean validatesResponses,
        boolean hasCustomData) {

    public RequestOutcome handle(Request request, MockTestSetup behavior) {
        if (HeaderFields.isPreflight(request)) {
            return RequestOutcome.unrecorded(cors.preflight(request), Optional.empty());
        }
        RequestOutcome outcome = handleCatchingErrors(request, behavior);
        return maskProblem(outcome.with(cors.addHeaders(request, stripBodyForHead(request, outcome.response()))));
    }

    /** Rejects a request that could not be read completely. */
    public RequestOutcome rejectUnreadable(Request head, int status, RuleViolation violation) {
        RequestOutcome outcome =
                RequestOutcome.of(new MockRequestRejection(head, status, "cannot be read", List.of(violation)));
        return maskProblem(outcome.with(cors.addHeaders(head, outcome.response())));
    }

    /** Returns the request in a form that is safe to show in messages. */
    public Request maskSecrets(Request request) {
        return PathSecretMasker.mask(request, validator);
    }

    RequestOutcome maskProblem(RequestOutcome outcome) {
        MockRequestRejection problem = outcome.problem().orElse(null);
        return problem == null ? outcome : outcome.withProblem(problem.withRequest(maskSecrets(problem.request())));
    }

    public boolean hasSecretPath(Request request) {
        return PathSecretMasker.templateWithSecret(request, validator).isPresent();
    }

    private RequestOutcome handleCatchingErrors(Request request, MockTestSetup behavior) {
        try {
            return route(MockControlHeaders.of(request), behavior);
        } catch (ParleyException e) {
            return RequestOutcome.of(
                    MockRequestRejection.cannotRespond(request, String.valueOf(e.getMessage()), List.of()));
        } catch (RuntimeException | StackOverflowError e) {
            // Omit the exception's message, which may quote the request.
            String topFrame = Arrays.stream(e.getStackTrace())
                    .map(StackTraceElement::toString)
                    .filter(frame -> frame.contains("dev.parley."))
                    .findFirst()
                    .orElse("");
            String cause = "a bug in Parley itself, " + e.getClass().getName() + " " + topFrame + ". Please report it.";
            return RequestOutcome.of(MockRequestRejection.cannotRespond(request, cause, List.of()));
        }
    }

    private RequestOutcome route(MockControlHeaders control, MockTestSetup behavior) {
        ValidatedRequest checked = validator.validateRequest(control.request());
        ResponseDelivery fromWireMock = behavior.wireMockResponse(checked).orElse(null);
        if (fromWireMock != null) {
            return RequestOutcome.unrecorded(fromWireMock.response(), Optional.empty())
                    .withFaults(new AppliedFaults(List.of(), fromWireMock.mode()));
        }
        if (checked.decodedRequest().isEmpty()) {
            return respondWithoutOperation(checked);
        }
        Endpoint endpoint = checked.endpoint().orElseThrow();
        printWarnings("a request to", endpoint, checked.violations());
        boolean isInvalid = validatesRequests && !checked.isValid();
        AppliedFaults faults = isInvalid ? AppliedFaults.NONE : behavior.selectFaults(checked);
        RequestOutcome outcome = faults.replacesResponse()
                ? RequestOutcome.unrecorded(InjectedErrorResponses.of(faults, checked, composer), checked.endpoint())
                : behavior.postProcess(respond(checked, isInvalid, control, behavior));
        return faults.isEmpty() || outcome.problem().isPresent() ? outcome : outcome.withFaults(faults);
    }

    private RequestOutcome respond(
            ValidatedRequest checked, boolean isInvalid, MockControlHeaders control, MockTestSetup behavior) {
        Optional<ResponseOverride> stubbed = behavior.nextStubResponse(checked, isInvalid);
        if (isInvalid && stubbed.isEmpty()) {
            return InvalidRequestResponses.of(checked, validator.spec(), true);
        }
        List<Fixture.State> states = control.states().isEmpty()
                ? behavior.states()
                : Stream.concat(behavior.states().stream(), control.states().stream())
                        .distinct()
                        .toList();
        StatefulMockState mockState = behavior.mockState().orElse(null);
        if (mockState != null && stubbed.isEmpty() && control.preferences().isEmpty()) {
            StatefulMockState.StatefulResponse stored =
                    mockState.respond(checked, states).orElse(null);
            if (stored != null) {
                return RequestOutcome.unrecorded(stored.response(), checked.endpoint())
                        .withInteraction(stored.interaction());
            }
        }
        RequestOutcome outcome = stubbed.isPresent()
                ? respondWithOverride(checked, states, stubbed.get())
                : control.preferences().isEmpty()
                        ? respondByDefault(checked, states)
                        : respondToPreferHeader(checked, states, control);
        return mockState == null
                ? outcome
                : outcome.withInteraction(outcome.interaction().flatMap(mockState::trackSequence));
    }

    private RequestOutcome respondWithoutOperation(ValidatedRequest checked) {
        if (checked.request().method().equals("OPTIONS") && checked.rejectionStatus() == 405) {
            String methods = InvalidRequestResponses.allowedMethods(validator.spec(), checked.request());
            return RequestOutcome.unrecorded(Response.of(204).withHeader("Allow", methods), Optional.empty());
        }
        boolean failsTest =
                !checked.isValid() && (validatesRequests || checked.route().isPresent());
        if (!failsTest) {
            validator.project().warn(InvalidRequestResponses.problem(checked).toString());
        }
        return InvalidRequestResponses.of(checked, validator.spec(), failsTest);
    }

    private RequestOutcome respondByDefault(ValidatedRequest checked, List<Fixture.State> states) {
        Response response = fixtures.flatMap(approved -> approved.findResponse(checked, states))
                .map(MockFixtureMatcher.FixtureResponse::response)
                .orElseGet(() -> composer.defaultResponse(checked));
        Response sent = stripBodyForHead(checked.request(), response);
        return RequestOutcome.of(
                new RecordedInteraction(checked, sent, states, hasCustomData, ResponseExpectations.NONE, false),
                checked.isValid());
    }

    private RequestOutcome respondToPreferHeader(
            ValidatedRequest checked, List<Fixture.State> states, MockControlHeaders control) {
        Request request = checked.request();
        String summary = "prefers a response that the spec does not have";
        try {
            ResponseOverride override =
                    control.toOverride(checked.endpoint().orElseThrow()).orElseThrow();
            RequestOutcome outcome = respondWithOverride(checked, states, override);
            return outcome.problem()
                    .map(problem ->
                            RequestOutcome.of(new MockRequestRejection(request, 400, summary, problem.violations())))
                    .orElse(outcome);
        } catch (UnsatisfiableSchemaException | InvalidSpecException e) {
            throw e;
        } catch (ParleyException e) {
            return RequestOutcome.of(
                    new MockRequestRejection(request, 400, summary + ": " + e.getMessage(), List.of()));
        }
    }

    private RequestOutcome respondWithOverride(
            ValidatedRequest checked, List<Fixture.State> states, ResponseOverride override) {
        Request request = checked.request();
        Endpoint endpoint = checked.endpoint().orElseThrow();
        Optional<Response> fixture = fixtures.filter(any -> override.example().isEmpty())
                .flatMap(approved -> approved.findResponse(checked, states, status -> status == override.status()))
                .map(MockFixtureMatcher.FixtureResponse::response);
        ResponseComposer.ValidatedResponse composed = composer.compose(checked, override, fixture);
        if (validatesResponses && !composed.isValid()) {
            String cause = "the response of " + override.origin() + " breaks the spec";
            return RequestOutcome.of(MockRequestRejection.cannotRespond(request, cause, composed.violations()));
        }
        printWarnings("a response of", endpoint, composed.violations());
        // A HEAD request that matches a GET stub never receives the stubbed fields.
        ResponseExpectations expects =
                request.method().equals(endpoint.method()) ? override.expects() : ResponseExpectations.NONE;
        Response sent = stripBodyForHead(request, composed.response());
        return RequestOutcome.of(
                new RecordedInteraction(checked, sent, states, true, expects, !checked.isValid()),
                composed.isValid() && (checked.isValid() || validatesRequests));
    }

    /** RFC 9110 section 9.3.2: HEAD gets the headers of GET, and no content. */
    private static Response stripBodyForHead(Request request, Response response) {
        if (!request.method().equals("HEAD") || !response.hasBody()) {
            return response;
        }
        String length = Integer.toString(response.body().length);
        return Response.of(response.status()).withHeaders(response.headers().with("Content-Length", length));
    }

    void printWarnings(String side, Endpoint endpoint, List<RuleViolation> violations) {
        ProjectContext project = validator.project();
        for (RuleViolation violation : violations) {
            if (violation.isWarning()) {
                project.warn(side + " " + endpoint.id() + ": " + Text.shorten(violation.place(), 200) + " "
                        + RuleViolation.message(violation) + " (" + violation.code() + ")");
            }
        }
    }
}
