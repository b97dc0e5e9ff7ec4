package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.tasks.internal.fixtures.FixtureJson;
import dev.parley.tasks.internal.review.FixtureEdits;
import dev.parley.tasks.internal.review.FixtureFingerprint;
import dev.parley.tasks.internal.review.ReviewRequest;
import dev.parley.tasks.internal.review.ReviewResult;
import dev.parley.tasks.internal.review.ReviewTask;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The routes that approve, reject, deprecate and update fixtures. */
final class FixtureReviewRoutes {
    private FixtureReviewRoutes() {}

    /** Applies the decision to all fixtures, or to none if one has changed since the reviewer saw it. */
    static void decide(RestApiCall call) {
        JsonBodyReader body = call.body("status", "fixtures", "reason");
        String statusName =
                JsonBodyReader.requireOneOf("status", body.name("status"), "approved", "rejected", "deprecated");
        Fixture.Status status = Fixture.Status.valueOf(statusName.toUpperCase(Locale.ROOT));
        String reason = body.text("reason").orElse("");
        if (status == Fixture.Status.APPROVED && !reason.isBlank()) {
            throw new ParleyException("An approval takes no \"reason\". Set the fixture's notes instead.");
        }
        List<Map.Entry<String, String>> contentById = body.nonEmptyObjects("fixtures", "id", "content").stream()
                .map(item -> Map.entry(item.name("id"), item.name("content")))
                .toList();
        List<FixtureFingerprint> seen = contentById.stream()
                .map(item -> FixtureFingerprint.ofContent(findForReview(item.getKey(), call), item.getValue()))
                .toList();
        ReviewRequest request = new ReviewRequest(
                seen,
                FixtureEdits.NONE,
                Optional.of(status),
                reason,
                call.request().caller().owner());
        List<StoredFixture> decided = ReviewTask.run(request, call.project()).fixtures();
        ObjectNode json = Json.object();
        decided.stream().map(fixture -> reloadAsJson(fixture, call)).forEach(json.putArray("fixtures")::add);
        call.request().respond(json);
    }

    static void update(RestApiCall call) {
        JsonBodyReader body = call.body("priority", "notes", "environments");
        FixtureEdits edits = FixtureEdits.of(body.number("priority"), body.text("notes"), body.names("environments"));
        StoredFixture fixture = findForReview(call.pathParameter("id"), call);
        edits.environments().orElse(List.of()).forEach(call.lookup()::environment);
        ReviewResult result = ReviewTask.run(ReviewRequest.update(fixture, edits), call.project());
        call.request().respond(FixtureJson.of(result.fixtures().get(0)));
    }

    private static StoredFixture findForReview(String id, RestApiCall call) {
        StoredFixture fixture = call.lookup().fixture(id);
        call.request().caller().require(AccessScope.APPROVE, fixture.provider());
        return fixture;
    }

    /** Reads the fixture again, because the server sets the approval time when it writes the fixture. */
    private static ObjectNode reloadAsJson(StoredFixture decided, RestApiCall call) {
        return FixtureJson.of(
                new FixtureRepository(call.store()).findByKey(decided.key()).orElse(decided));
    }
}
