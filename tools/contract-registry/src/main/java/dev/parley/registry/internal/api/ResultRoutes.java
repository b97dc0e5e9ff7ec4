package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.FixtureJson;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Replayed;
import dev.parley.internal.version.VersionJson;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Members;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.ledger.Conflict;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The routes that list the fixtures that a provider must replay, and list and record its results. A version may be
 * verified before it is published.
 */
final class ResultRoutes {
    private ResultRoutes() {}

    static JsonNode replay(Asked asked) {
        String provider = asked.known().provider(asked.required("provider"));
        List<StoredFixture> fixtures = Replayed.fixtures(asked.store(), provider, asked.environment());
        return Pages.of(asked.visit(), fixtures, StoredFixture::content, FixtureJson::of);
    }

    static JsonNode list(Asked asked) {
        String version = asked.required("version");
        String provider = asked.known().provider(asked.required("provider"));
        Selection selection = new Selection(provider, "results", version, "");
        if (asked.store().page(selection, Paging.byAddress("", 1)).items().isEmpty()) {
            asked.known().version(provider, version);
        }
        return Pages.of(asked.visit(), selection, stored -> Optional.of(VersionJson.shown(stored.readable())));
    }

    static void record(Asked asked) {
        Members body = asked.body("provider", "version", "results");
        String provider = body.name("provider");
        String version = body.name("version");
        asked.visit().caller().require(Scope.RECORD, provider);
        Map<StoredFixture, Boolean> outcomes = new LinkedHashMap<>();
        for (Members result : body.someObjects("results", "fixture", "content", "passed")) {
            boolean passed = result.flag("passed").orElseThrow(() -> result.missing("passed"));
            // A fixture that was replayed twice passes only if it passed both times.
            outcomes.merge(
                    replayed(asked, provider, result.name("fixture"), result.name("content")),
                    passed,
                    Boolean::logicalAnd);
        }
        new Results(asked.store()).putAll(version, outcomes);
        int passed = Collections.frequency(outcomes.values(), true);
        asked.visit().reply(Json.object().put("passed", passed).put("failed", outcomes.size() - passed));
    }

    /** Finds the current fixture with this content, or else the frozen copy that a published version relies on. */
    private static StoredFixture replayed(Asked asked, String provider, String id, String content) {
        Optional<StoredFixture> current =
                asked.known().findFixture(id).filter(found -> found.provider().equals(provider));
        return current.filter(found -> found.content().equals(content))
                .or(() -> frozen(asked.store(), provider, id, content))
                .orElseThrow(() -> current.isPresent()
                        ? new Conflict("Fixture " + id + " has changed since it was replayed. Replay it again.")
                        : Problem.notFound(provider + " has no fixture \"" + id + "\". See /api/replay."));
    }

    private static Optional<StoredFixture> frozen(Store store, String provider, String id, String content) {
        return store.find(new Selection(provider, Frozen.KIND, null, id + "-" + Digest.of(content, 12))).stream()
                .findFirst()
                .map(copy -> new Frozen(provider, copy.text(copy.value(), "operation"), id, content, false)
                        .thaw(store)
                        .fixture());
    }
}
