package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.selection.ReplayFixtureSelector;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.PaginatedJsonBuilder;
import dev.parley.tasks.internal.StoreConflictException;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.fixtures.FixtureJson;
import dev.parley.tasks.internal.verify.RecordResultsTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The routes for the fixtures that a provider must replay, and for its results, even of an unpublished version. */
final class VerificationRoutes {
    private VerificationRoutes() {}

    static JsonNode listFixturesToReplay(RestApiCall call) {
        String provider = call.lookup().provider(call.requiredQuery("provider"));
        List<StoredFixture> fixtures = ReplayFixtureSelector.select(call.store(), provider, call.environment());
        return PaginatedJsonBuilder.ofComputed(call.request(), fixtures, StoredFixture::contentHash, FixtureJson::of);
    }

    static JsonNode list(RestApiCall call) {
        String version = call.requiredQuery("version");
        String provider = call.lookup().provider(call.requiredQuery("provider"));
        DocumentSelector selection = new DocumentSelector(provider, DocumentKind.RESULTS, version, "");
        if (call.store().findFirst(selection).isEmpty()) {
            call.lookup().version(provider, version);
        }
        return PaginatedJsonBuilder.ofDocuments(
                call.request(),
                selection,
                stored -> Optional.of(VersionJson.withoutStorageFields(stored.requireReadable())));
    }

    static JsonNode record(RestApiCall call) {
        JsonBodyReader body = call.body("provider", "version", "results");
        String provider = body.name("provider");
        String version = body.name("version");
        call.caller().require(AccessScope.RECORD, provider);
        List<Map.Entry<StoredFixture, Boolean>> outcomes = new ArrayList<>();
        for (JsonBodyReader result : body.nonEmptyObjects("results", "fixture", "content", "passed")) {
            boolean passed = result.flag("passed").orElseThrow(() -> result.missing("passed"));
            StoredFixture fixture = findReplayedFixture(call, provider, result.name("fixture"), result.name("content"));
            outcomes.add(Map.entry(fixture, passed));
        }
        RecordResultsTask.Result counts =
                RecordResultsTask.run(new RecordResultsTask.Request(version, outcomes), call.project());
        return Json.object().put("passed", counts.passed()).put("failed", counts.failed());
    }

    /** Finds the current fixture with this content, or else the frozen copy that a published version relies on. */
    private static StoredFixture findReplayedFixture(RestApiCall call, String provider, String id, String content) {
        Optional<StoredFixture> current =
                call.lookup().findFixture(id).filter(found -> found.provider().equals(provider));
        return current.filter(found -> found.contentHash().equals(content))
                .or(() -> findFrozenFixture(call.store(), provider, id, content))
                .orElseThrow(() -> current.isPresent()
                        ? new StoreConflictException(
                                "Fixture " + id + " has changed since it was replayed. Replay it again.")
                        : HttpProblemException.notFound(provider + " has no fixture \"" + id + "\". See /api/replay."));
    }

    private static Optional<StoredFixture> findFrozenFixture(Store store, String provider, String id, String content) {
        String name = id + "-" + Sha256Digest.hex(content, 12);
        return store.find(new DocumentSelector(provider, DocumentKind.FIXTURE_COPIES, null, name)).stream()
                .findFirst()
                .map(copy -> copy.requireText(copy.value(), "operation"))
                .map(operation -> new PublishedFixtureReference(provider, operation, id, content, false))
                .map(reference -> reference.resolve(store).fixture());
    }
}
