package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.fixture.FixtureJson;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Members;
import dev.parley.registry.internal.ledger.Conflict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The routes that approve, reject, deprecate and update fixtures. Each request is one transaction, so no other write
 * can happen between its check and its change.
 */
final class ReviewRoutes {
    private ReviewRoutes() {}

    /** Applies the decision to all fixtures, or to none if one has changed since the reviewer saw it. */
    static void decide(Asked asked) {
        Members body = asked.body("status", "fixtures", "reason");
        String word = Members.oneOf("status", body.name("status"), "approved", "rejected", "deprecated");
        Fixture.Status status = Fixture.Status.valueOf(word.toUpperCase(Locale.ROOT));
        String reason = body.text("reason").orElse("");
        if (status == Fixture.Status.APPROVED && !reason.isBlank()) {
            throw new ParleyException("An approval takes no \"reason\". Set the fixture's notes instead.");
        }
        List<Shown> shown = body.someObjects("fixtures", "id", "content").stream()
                .map(one -> new Shown(one.name("id"), one.name("content")))
                .toList();
        Decisions decisions = new Decisions(asked.store());
        List<StoredFixture> decided = asked.store().change(transaction -> {
            List<StoredFixture> fixtures =
                    shown.stream().map(one -> one.unchanged(asked)).toList();
            return status == Fixture.Status.APPROVED
                    ? decisions.approve(fixtures, asked.visit().caller().owner())
                    : decisions.set(fixtures, status, reason);
        });
        ObjectNode json = Json.object();
        decided.stream().map(fixture -> stored(fixture, asked)).forEach(json.putArray("fixtures")::add);
        asked.visit().reply(json);
    }

    static void update(Asked asked) {
        Members body = asked.body("priority", "notes", "environments");
        Optional<Integer> priority = body.number("priority");
        Optional<String> notes = body.text("notes");
        Optional<List<String>> environments = body.names("environments");
        Decisions decisions = new Decisions(asked.store());
        StoredFixture updated = asked.store().change(transaction -> {
            StoredFixture fixture = reviewed(asked.inPath("id"), asked);
            environments.orElse(List.of()).forEach(asked.known()::environment);
            StoredFixture filed = decisions.update(fixture, priority.orElse(null), notes.orElse(null));
            return environments.map(names -> decisions.limit(filed, names)).orElse(filed);
        });
        asked.visit().reply(FixtureJson.of(updated));
    }

    private static StoredFixture reviewed(String id, Asked asked) {
        StoredFixture fixture = asked.known().fixture(id);
        asked.visit().caller().require(Scope.APPROVE, fixture.provider());
        return fixture;
    }

    /** Reads the fixture again, because the server sets the approval time when it writes the fixture. */
    private static ObjectNode stored(StoredFixture decided, Asked asked) {
        return FixtureJson.of(new Shelf(asked.store()).at(decided.key()).orElse(decided));
    }

    private record Shown(String id, String content) {
        StoredFixture unchanged(Asked asked) {
            StoredFixture fixture = reviewed(id, asked);
            if (!fixture.content().equals(content)) {
                throw new Conflict("Fixture " + id + " has changed since it was shown. Review it again.");
            }
            return fixture;
        }
    }
}
