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
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.AcceptHeader;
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

    public RequestOutcome handle(Request request, MockBehavior behavior) {
        if (HeaderFields.isPreflight(request)) {
            return RequestOutcome.unrecorded(cors.preflight(request), Optional.empty());
        }
        RequestOutcome outcome = handleCatchingErrors(request, behavior);
        return outcome.withFinalResponse(
                cors.addHeaders(request, stripBodyForHead(request, outcome.response())), this::maskSecrets);
    }

    /** Rejects a request that could not be read completely. */
    public RequestOutcome rejectUnreadable(Request head, int status, RuleViolation violation) {
        RequestOutcome outcome =
                RequestOutcome.of(new RequestProblem(head, status, "cannot be read", List.of(violation)));
        return outcome.withFinalResponse(cors.addHeaders(head, outcome.response()), this::maskSecrets);
    }

    /** Returns the request in a form that is safe to show in messages. */
    public Request maskSecrets(Request request) {
        return PathSecretMasker.mask(request, validator);
    }

    public boolean hasSecretPath(Request request) {
        return PathSecretMasker.templateWithSecret(request, validator).isPresent();
    }

    private RequestOutcome handleCatchingErrors(Request request, MockBehavior behavior) {
        try {
            return route(MockControlHeaders.of(request), behavior);
        } catch (ParleyException e) {
            return RequestOutcome.of(RequestProblem.cannotRespond(request, String.valueOf(e.getMessage()), List.of()));
        } catch (RuntimeException | StackOverflowError e) {
            // Omit the exception's message, which may quote the request.
            String topFrame = Arrays.stream(e.getStackTrace())
                    .map(StackTraceElement::toString)
                    .filter(frame -> frame.contains("dev.parley."))
                    .findFirst()
                    .orElse("");
            return RequestOutcome.of(RequestProblem.cannotRespond(
                    request,
                    "a bug in Parley itself, " + e.getClass().getName() + " " + topFrame + ". Please report it.",
                    List.of()));
        }
    }

    private RequestOutcome route(MockControlHeaders control, MockBehavior behavior) {
        ValidatedRequest checked = validator.validateRequest(control.request());
        Optional<ResponseDelivery> wireMockResponse = behavior.wireMockResponse(checked);
        if (wireMockResponse.isPresent()) {
            return RequestOutcome.unrecorded(wireMockResponse.get().response(), Optional.empty())
                    .withFaults(
                            new AppliedFaults(List.of(), wireMockResponse.get().mode()));
        }
        if (checked.decodedRequest().isEmpty()) {
            return respondWithoutOperation(checked);
        }
        Endpoint endpoint = checked.endpoint().orElseThrow();
        printWarnings("a request to", endpoint, checked.violations());
        boolean isInvalid = validatesRequests && !checked.isValid();
        AppliedFaults appliedFaults = isInvalid ? AppliedFaults.NONE : behavior.selectFaults(checked);
        RequestOutcome outcome = appliedFaults.replacesResponse()
                ? RequestOutcome.unrecorded(
                        InjectedErrorResponses.of(appliedFaults, checked, composer), checked.endpoint())
                : behavior.postProcess(respond(checked, isInvalid, control, behavior));
        return appliedFaults.isEmpty() || outcome.problem().isPresent() ? outcome : outcome.withFaults(appliedFaults);
    }

    private RequestOutcome respond(
            ValidatedRequest checked, boolean isInvalid, MockControlHeaders control, MockBehavior behavior) {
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
            Optional<StatefulMockState.StatefulResponse> fromState = mockState.respond(checked, states);
            if (fromState.isPresent()) {
                return new RequestOutcome(
                        fromState.get().response(),
                        checked.endpoint(),
                        Optional.empty(),
                        fromState.get().interaction());
            }
        }
        RequestOutcome outcome = stubbed.isPresent()
                ? respondWithOverride(checked, states, stubbed.get())
                : control.preferences().isEmpty()
                        ? respondByDefault(checked, states)
                        : respondToPreferHeader(checked, states, control);
        return mockState == null
                ? outcome
                : new RequestOutcome(
                        outcome.response(),
                        outcome.endpoint(),
                        outcome.problem(),
                        outcome.interaction().flatMap(mockState::trackSequence));
    }

    private RequestOutcome respondWithoutOperation(ValidatedRequest checked) {
        Request request = checked.request();
        if (request.method().equals("OPTIONS") && checked.rejectionStatus() == 405) {
            return RequestOutcome.unrecorded(
                    Response.of(204)
                            .withHeader("Allow", InvalidRequestResponses.allowedMethods(validator.spec(), request)),
                    Optional.empty());
        }
        RequestOutcome refusal = InvalidRequestResponses.of(
                checked,
                validator.spec(),
                !checked.isValid() && (validatesRequests || checked.route().isPresent()));
        if (refusal.problem().isEmpty()) {
            validator.project().warn(InvalidRequestResponses.problem(checked).toString());
        }
        return refusal;
    }

    private RequestOutcome respondByDefault(ValidatedRequest checked, List<Fixture.State> states) {
        Response response = fixtures.flatMap(approved -> approved.findResponse(checked, states))
                .map(MockFixtureMatcher.FixtureResponse::response)
                .orElseGet(() -> composer.defaultResponse(
                        checked.decodedRequest().orElseThrow(),
                        AcceptHeader.of(checked.request().headers())));
        return toOutcome(
                new RecordedInteraction(
                        checked,
                        stripBodyForHead(checked.request(), response),
                        states,
                        hasCustomData,
                        ResponseExpectations.NONE,
                        false),
                checked.isValid());
    }

    private RequestOutcome respondToPreferHeader(
            ValidatedRequest checked, List<Fixture.State> states, MockControlHeaders control) {
        String summary = "prefers a response that the spec does not have";
        try {
            RequestOutcome outcome = respondWithOverride(
                    checked,
                    states,
                    control.toOverride(checked.endpoint().orElseThrow()).orElseThrow());
            return outcome.problem()
                    .map(problem -> RequestOutcome.of(
                            new RequestProblem(checked.request(), 400, summary, problem.violations())))
                    .orElse(outcome);
        } catch (UnsatisfiableSchemaException | InvalidSpecException e) {
            throw e;
        } catch (ParleyException e) {
            return RequestOutcome.of(
                    new RequestProblem(checked.request(), 400, summary + ": " + e.getMessage(), List.of()));
        }
    }

    private RequestOutcome respondWithOverride(
            ValidatedRequest checked, List<Fixture.State> states, ResponseOverride override) {
        Request request = checked.request();
        Endpoint endpoint = checked.endpoint().orElseThrow();
        Optional<Response> fixture = fixtures.filter(any -> override.example().isEmpty())
                .flatMap(approved -> approved.findResponse(checked, states, status -> status == override.status()))
                .map(MockFixtureMatcher.FixtureResponse::response);
        ResponseComposer.ValidatedResponse validatedResponse = composer.compose(
                endpoint, checked.decodedRequest(), AcceptHeader.of(request.headers()), override, fixture);
        if (validatesResponses && !validatedResponse.isValid()) {
            return RequestOutcome.of(RequestProblem.cannotRespond(
                    request,
                    "the response of " + override.origin() + " breaks the spec",
                    validatedResponse.violations()));
        }
        printWarnings("a response of", endpoint, validatedResponse.violations());
        // A HEAD request that matches a GET stub never receives the stubbed fields.
        ResponseExpectations expects =
                request.method().equals(endpoint.method()) ? override.expects() : ResponseExpectations.NONE;
        return toOutcome(
                new RecordedInteraction(
                        checked,
                        stripBodyForHead(request, validatedResponse.response()),
                        states,
                        true,
                        expects,
                        !checked.isValid()),
                validatedResponse.isValid() && (checked.isValid() || validatesRequests));
    }

    static RequestOutcome toOutcome(RecordedInteraction interaction, boolean isRecordable) {
        return new RequestOutcome(
                interaction.response(),
                interaction.request().endpoint(),
                Optional.empty(),
                isRecordable ? Optional.of(interaction) : Optional.empty());
    }

    /** RFC 9110 section 9.3.2: HEAD gets the headers of GET, and no content. */
    private static Response stripBodyForHead(Request request, Response response) {
        return request.method().equals("HEAD") && response.hasBody()
                ? Response.of(response.status())
                        .withHeaders(
                                response.headers().with("Content-Length", Integer.toString(response.body().length)))
                : response;
    }

    void printWarnings(String side, Endpoint endpoint, List<RuleViolation> violations) {
        for (RuleViolation violation : violations) {
            if (violation.isWarning()) {
                validator
                        .project()
                        .warn(side + " " + endpoint.id() + ": " + Text.shorten(violation.place(), 200) + " "
                                + RuleViolation.message(violation) + " (" + violation.code() + ")");
            }
        }
    }
}
