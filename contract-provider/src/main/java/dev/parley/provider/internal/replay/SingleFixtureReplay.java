package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.FixtureRequestValidator;
import dev.parley.internal.fixture.http.replay.FixtureSequence;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.http.NoResponseException;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import dev.parley.provider.internal.http.SentRequest;
import dev.parley.provider.internal.state.ProviderStateScope;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Replays one fixture in three steps: prepare, send and validate. The steps run in order, but may run on different
 * threads.
 */
final class SingleFixtureReplay {
    private record PreparedRequest(ReplayableFixture replayable, SentRequest sent, ProviderStateSetup stateSetup) {}

    private final StoredFixture fixture;
    private final ReplayContext context;
    private final ProviderStateScope stateScope;
    private final ReplayResultBuilder resultBuilder;
    private @Nullable PreparedRequest prepared;

    SingleFixtureReplay(StoredFixture fixture, ReplayContext context, ProviderStateScope stateScope) {
        this.fixture = fixture;
        this.context = context;
        this.stateScope = stateScope;
        this.resultBuilder = new ReplayResultBuilder(fixture, context.validator, context.address);
    }

    /** Replays a fixture that is not part of a sequence, and cleans up. */
    static FixtureReplayResult replayAlone(StoredFixture fixture, ReplayContext context) {
        ProviderStateScope stateScope = new ProviderStateScope();
        SingleFixtureReplay run = new SingleFixtureReplay(fixture, context, stateScope);
        try (stateScope) {
            run.prepare(null).send().validate();
        }
        return run.collectHandlerFailures().outcome();
    }

    /** Runs the state handlers and builds the request. */
    SingleFixtureReplay prepare(@Nullable FixtureSequence sequence) {
        if (fixture.isEditedSinceApproval()) {
            return fail(fixture.editedMessage());
        }
        FixtureRequestValidator requestValidator = new FixtureRequestValidator(fixture, context.validator);
        Endpoint endpoint = requestValidator.findEndpoint().orElse(null);
        if (endpoint == null) {
            resultBuilder.violations.add(requestValidator.missingEndpointViolation());
            resultBuilder.hints.add(context.advice.operationRemoved(fixture));
            return this;
        }
        ReplayableFixture recorded = ReplayableFixture.of(fixture, endpoint);
        Request request = recorded.request();
        resultBuilder.violations.addAll(requestValidator.validate(endpoint, request));
        ReplayableFixture bound;
        try {
            bound = sequence == null ? recorded : sequence.applyBindings(recorded);
        } catch (ParleyException noId) {
            return fail(String.valueOf(noId.getMessage()));
        }
        ProviderStateSetup stateSetup = new ProviderStateSetup(fixture, endpoint, context, stateScope, resultBuilder);
        ReplayableFixture replayable = stateSetup.runHandlers(bound).orElse(null);
        if (replayable != null) {
            prepared = new PreparedRequest(
                    replayable,
                    buildRequest(endpoint, replayable.equals(recorded) ? request : replayable.request()),
                    stateSetup);
            resultBuilder.sent = prepared.sent();
        }
        return this;
    }

    SingleFixtureReplay send() {
        long start = System.nanoTime();
        try {
            resultBuilder.response = prepared == null
                    ? null
                    : context.sender.send(context.address, prepared.sent().request());
        } catch (NoResponseException e) {
            resultBuilder.violations.add(RuleViolation.of(
                    "no-answer", "answer", "status " + fixture.responseStatus(), String.valueOf(e.getMessage()), ""));
        } catch (ProviderUnreachableException e) {
            throw e;
        } catch (ParleyException cannotBeSent) {
            fail(String.valueOf(cannotBeSent.getMessage()));
        }
        resultBuilder.millis = (System.nanoTime() - start) / 1_000_000;
        return this;
    }

    SingleFixtureReplay validate() {
        Response response = resultBuilder.response;
        if (prepared != null && response != null) {
            SentRequest sent = prepared.sent();
            resultBuilder.violations.addAll(
                    new ReplayResponseValidator(fixture, prepared.replayable(), sent.endpoint(), context.validator)
                            .violations(sent.request(), response));
            if (response.status() != fixture.responseStatus()) {
                addStatusHints(response.status(), sent.basePath(), prepared.stateSetup());
            } else if (context.proposer != null
                    && fixture.isApprovedAndUnedited()
                    && !RuleViolation.hasErrors(resultBuilder.violations)) {
                resultBuilder.proposedDraft =
                        context.proposer.createDraft(prepared.replayable(), sent.withoutBasePath(), response);
            }
        }
        return this;
    }

    /**
     * Returns the response if it has the recorded status. Later steps of a sequence can then continue, even if it has
     * other violations.
     */
    Optional<Response> responseWithRecordedStatus() {
        return Optional.ofNullable(resultBuilder.response)
                .filter(response -> response.status() == fixture.responseStatus());
    }

    SingleFixtureReplay fail(String error) {
        resultBuilder.errors.add(error);
        return this;
    }

    /** Adds the handler failures that happened since the last call. */
    SingleFixtureReplay collectHandlerFailures() {
        for (ProviderStateScope.HandlerFailure failure : stateScope.takeFailures()) {
            resultBuilder.errors.add(failure.message());
            resultBuilder.thrown.add(failure.thrown());
        }
        return this;
    }

    FixtureReplayResult outcome() {
        return resultBuilder.build();
    }

    private SentRequest buildRequest(Endpoint endpoint, Request fixtureRequest) {
        String base = context.basePath(endpoint);
        Request original = base.isEmpty() ? fixtureRequest : fixtureRequest.withTarget(base + fixtureRequest.target());
        Request request = context.setup.applyOverrides(original, !expectsAccessDenied(), context.validator.secrets());
        for (BiFunction<Fixture, Request, Request> change : context.setup.changes()) {
            request = requireNonNull(change.apply(fixture, request), "changeRequest must return a request.");
        }
        return new SentRequest(endpoint, base, original, request);
    }

    /**
     * Valid credentials would make such a fixture fail. If it has a named state, the handler must make them invalid.
     */
    private boolean expectsAccessDenied() {
        int status = fixture.responseStatus();
        return fixture.hadCredentials() ? status == 401 && fixture.states().isEmpty() : status == 401 || status == 403;
    }

    private void addStatusHints(int status, String base, ProviderStateSetup stateSetup) {
        if (status == 401 || status == 403) {
            resultBuilder.hints.add(context.advice.credentialsRejected());
        }
        if (status / 100 == 2
                && (fixture.responseStatus() == 401 || fixture.responseStatus() == 403)
                && !expectsAccessDenied()) {
            resultBuilder.hints.add(context.advice.credentialsUnexpectedlyAccepted());
        }
        if (status / 100 == 2 && fixture.responseStatus() == 404 && !fixture.isStep()) {
            resultBuilder.hints.add(ReplayFailureHints.unexpectedlyFound());
        }
        if (status == 404 && fixture.responseStatus() / 100 == 2 && fixture.stepNumber() <= 1) {
            resultBuilder.hints.add(stateSetup.notFoundHint());
        }
        if (status == 404 && context.setup.basePath() == null && !base.equals(context.address.path())) {
            resultBuilder.hints.add(context.advice.basePathAdded(base));
        }
    }
}
