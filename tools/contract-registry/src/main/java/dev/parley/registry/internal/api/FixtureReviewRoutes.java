package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.report.FixtureJson;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.changes.StoreConflictException;
import dev.parley.registry.internal.http.JsonBodyReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The routes that approve, reject, deprecate and update fixtures. Each request is one transaction, so no other write
 * can happen between its check and its change.
 */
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
        List<ReviewedFixture> reviewed = body.nonEmptyObjects("fixtures", "id", "content").stream()
                .map(item -> new ReviewedFixture(item.name("id"), item.name("content")))
                .toList();
        FixtureReviewer fixtureReviewer = new FixtureReviewer(call.store());
        List<StoredFixture> decided = call.store().change(transaction -> {
            List<StoredFixture> fixtures =
                    reviewed.stream().map(item -> item.requireUnchanged(call)).toList();
            return status == Fixture.Status.APPROVED
                    ? fixtureReviewer.approve(fixtures, call.request().caller().owner())
                    : fixtureReviewer.setStatus(fixtures, status, reason);
        });
        ObjectNode json = Json.object();
        decided.stream().map(fixture -> reloadAsJson(fixture, call)).forEach(json.putArray("fixtures")::add);
        call.request().respond(json);
    }

    static void update(RestApiCall call) {
        JsonBodyReader body = call.body("priority", "notes", "environments");
        Optional<Integer> priority = body.number("priority");
        Optional<String> notes = body.text("notes");
        Optional<List<String>> environments = body.names("environments");
        FixtureReviewer fixtureReviewer = new FixtureReviewer(call.store());
        StoredFixture updated = call.store().change(transaction -> {
            StoredFixture fixture = findForReview(call.pathParameter("id"), call);
            environments.orElse(List.of()).forEach(call.lookup()::environment);
            StoredFixture edited = fixtureReviewer.update(fixture, priority.orElse(null), notes.orElse(null));
            return environments
                    .map(names -> fixtureReviewer.setEnvironments(edited, names))
                    .orElse(edited);
        });
        call.request().respond(FixtureJson.of(updated));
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

    private record ReviewedFixture(String id, String content) {
        StoredFixture requireUnchanged(RestApiCall call) {
            StoredFixture fixture = findForReview(id, call);
            if (!fixture.contentHash().equals(content)) {
                throw new StoreConflictException("Fixture " + id + " has changed since it was shown. Review it again.");
            }
            return fixture;
        }
    }
}
