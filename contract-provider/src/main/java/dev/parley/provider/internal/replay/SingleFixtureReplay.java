package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.fixture.http.replay.FixtureRequestValidator;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.fixture.http.replay.SequenceReplay;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.http.NoResponseException;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import dev.parley.provider.internal.http.SentRequest;
import dev.parley.provider.internal.state.ProviderStateScope;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Replays one fixture in three steps: prepare, send and validate. They run in order, possibly on different threads. */
final class SingleFixtureReplay {
    private record PreparedRequest(ReplayableFixture replayable, SentRequest sent, ProviderStateSetup states) {}

    private final StoredFixture fixture;
    private final ReplayContext context;
    private final ProviderStateScope scope;
    private final ReplayResultBuilder result;
    private @Nullable PreparedRequest prepared;

    SingleFixtureReplay(StoredFixture fixture, ReplayContext context, ProviderStateScope scope) {
        this.fixture = fixture;
        this.context = context;
        this.scope = scope;
        this.result = new ReplayResultBuilder(fixture, context);
    }

    /** Replays a fixture that is not part of a sequence, and cleans up. */
    static FixtureReplayResult replayAlone(StoredFixture fixture, ReplayContext context) {
        ProviderStateScope scope = new ProviderStateScope();
        SingleFixtureReplay run = new SingleFixtureReplay(fixture, context, scope);
        try (scope) {
            run.prepare(null).send().validate();
        }
        return run.collectHandlerFailures().toResult();
    }

    /** Runs the state handlers and builds the request. */
    SingleFixtureReplay prepare(@Nullable SequenceReplay sequence) {
        if (fixture.isEditedSinceApproval()) {
            return fail(fixture.editedMessage());
        }
        FixtureRequestValidator requestValidator = new FixtureRequestValidator(fixture, context.validator);
        Endpoint endpoint = requestValidator.findEndpoint().orElse(null);
        if (endpoint == null) {
            result.violations.add(requestValidator.missingEndpointViolation());
            result.hints.add(context.hints.operationRemoved(fixture));
            return this;
        }
        ReplayableFixture recorded = ReplayableFixture.of(fixture, endpoint);
        Request request = recorded.request();
        result.violations.addAll(requestValidator.validate(endpoint, request));
        ReplayableFixture bound;
        try {
            bound = sequence == null ? recorded : sequence.applyBindings(recorded);
        } catch (ParleyException noId) {
            return fail(String.valueOf(noId.getMessage()));
        }
        ProviderStateSetup states = new ProviderStateSetup(fixture, endpoint, context, scope, result);
        ReplayableFixture replayable = states.runHandlers(bound).orElse(null);
        if (replayable != null) {
            SentRequest sent = buildRequest(endpoint, replayable.equals(recorded) ? request : replayable.request());
            prepared = new PreparedRequest(replayable, sent, states);
            result.sent = sent;
        }
        return this;
    }

    SingleFixtureReplay send() {
        long start = System.nanoTime();
        try {
            if (prepared != null) {
                result.response =
                        context.client.send(context.address, prepared.sent().request());
            }
        } catch (NoResponseException e) {
            result.violations.add(RuleViolation.of(
                    "no-answer",
                    "answer",
                    "status " + HttpPayload.of(fixture).status(),
                    String.valueOf(e.getMessage()),
                    ""));
        } catch (ProviderUnreachableException e) {
            throw e;
        } catch (ParleyException cannotBeSent) {
            fail(String.valueOf(cannotBeSent.getMessage()));
        }
        result.millis = (System.nanoTime() - start) / 1_000_000;
        return this;
    }

    SingleFixtureReplay validate() {
        Response response = result.response;
        if (prepared != null && response != null) {
            SentRequest sent = prepared.sent();
            ReplayResponseValidator validator =
                    new ReplayResponseValidator(fixture, prepared.replayable(), sent.endpoint(), context.validator);
            result.violations.addAll(validator.violations(sent.request(), response));
            if (response.status() != HttpPayload.of(fixture).status()) {
                addStatusHints(response.status(), sent.basePath(), prepared.states());
            } else if (context.proposer != null
                    && fixture.isApprovedAndUnedited()
                    && !RuleViolation.hasErrors(result.violations)) {
                result.proposedDraft =
                        context.proposer.createDraft(prepared.replayable(), sent.withoutBasePath(), response);
            }
        }
        return this;
    }

    /** Returns the response if it has the recorded status. A sequence can then continue, despite other violations. */
    Optional<Response> responseWithRecordedStatus() {
        return Optional.ofNullable(result.response)
                .filter(response -> response.status() == HttpPayload.of(fixture).status());
    }

    SingleFixtureReplay fail(String error) {
        result.errors.add(error);
        return this;
    }

    /** Adds the handler failures that happened since the last call. */
    SingleFixtureReplay collectHandlerFailures() {
        for (ProviderStateScope.HandlerFailure failure : scope.takeFailures()) {
            result.errors.add(failure.message());
            result.thrown.add(failure.thrown());
        }
        return this;
    }

    FixtureReplayResult toResult() {
        return result.build();
    }

    private SentRequest buildRequest(Endpoint endpoint, Request fixtureRequest) {
        String base = context.basePath(endpoint);
        Request original = base.isEmpty() ? fixtureRequest : fixtureRequest.withTarget(base + fixtureRequest.target());
        Request request = context.options.applyOverrides(original, !expectsAccessDenied(), context.validator.secrets());
        for (BiFunction<Fixture, Request, Request> change : context.options.changes()) {
            request = requireNonNull(change.apply(fixture, request), "changeRequest must return a request.");
        }
        return new SentRequest(endpoint, base, original, request);
    }

    /** Valid credentials would make such a fixture fail. If it has a named state, the handler must invalidate them. */
    private boolean expectsAccessDenied() {
        int status = HttpPayload.of(fixture).status();
        return HttpPayload.of(fixture).hadCredentials()
                ? status == 401 && fixture.states().isEmpty()
                : status == 401 || status == 403;
    }

    private void addStatusHints(int status, String base, ProviderStateSetup states) {
        if (status == 401 || status == 403) {
            result.hints.add(context.hints.credentialsRejected());
        }
        int expected = HttpPayload.of(fixture).status();
        if (status / 100 == 2 && (expected == 401 || expected == 403) && !expectsAccessDenied()) {
            result.hints.add(context.hints.credentialsUnexpectedlyAccepted());
        }
        if (status / 100 == 2 && expected == 404 && !fixture.isStep()) {
            result.hints.add(ReplayFailureHints.unexpectedlyFound());
        }
        if (status == 404 && expected / 100 == 2 && fixture.stepNumber() <= 1) {
            result.hints.add(states.notFoundHint());
        }
        if (status == 404 && context.options.basePath() == null && !base.equals(context.address.path())) {
            result.hints.add(context.hints.basePathAdded(base));
        }
    }
}
