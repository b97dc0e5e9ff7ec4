package dev.parley.registry.internal.ledger;

import static dev.parley.registry.internal.access.Scope.APPROVE;
import static dev.parley.registry.internal.access.Scope.DEPLOY;
import static dev.parley.registry.internal.access.Scope.READ;
import static dev.parley.registry.internal.access.Scope.RECORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Addition;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.Proposal;
import dev.parley.internal.remote.Refused;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.version.Bundle;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Publication;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Rollout;
import dev.parley.registry.internal.Engine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What keys may change, also through a client that skips Parley's rules. */
class LedgerTest {
    private static final OpenApi SPEC = OpenApi.of(Spec.parse("""
            openapi: 3.0.3
            info: {title: Castles, version: '1'}
            paths:
              /castles/{id}:
                get:
                  operationId: getCastle
                  parameters: [{name: id, in: path, required: true, schema: {type: string}}]
                  responses: {'204': {description: There}}
            """));

    private TestRegistry server;
    private Store consumer;
    private Store reviewer;
    private Store deployer;
    private StoredFixture draft;

    @BeforeEach
    void start(@TempDir Path data) {
        server = new TestRegistry(Engine.SQLITE, data);
        consumer = server.store(server.key("kiosk-ci", Set.of(RECORD), "kiosk"));
        reviewer = server.store(server.key("castle-team", Set.of(APPROVE), "castles"));
        deployer = server.store(server.key("pipeline", Set.of(DEPLOY), "kiosk"));
        draft = add(consumer, "kiosk", "1");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void theApproverIsTheKeysOwnerWhateverTheClientSays() {
        assertThat(new Decisions(reviewer)
                        .approve(List.of(draft), "someone else")
                        .get(0)
                        .approvedBy())
                .contains("castle-team");
        StoredFixture other = add(consumer, "kiosk", "2");
        put(reviewer, other.key(), approved(other).put("approvedAt", "2001-01-01T00:00:00Z"));
        assertThat(current(other).approvedBy()).contains("castle-team");
        assertThat(current(other).approvedAt().orElseThrow()).isAfter(Instant.parse("2002-01-01T00:00:00Z"));
    }

    @Test
    void aLaterEditCannotChangeWhoApproved() {
        new Decisions(reviewer).approve(List.of(draft), "");
        Store another = server.store(server.key("another", Set.of(APPROVE)));
        put(another, draft.key(), current(draft).document().put("notes", "seen").put("approvedBy", "nobody"));
        assertThat(current(draft).notes()).isEqualTo("seen");
        assertThat(current(draft).approvedBy()).contains("castle-team");
    }

    @Test
    void aConsumerCannotApproveItsOwnDrafts() {
        Store withScope = server.store(server.key("kiosk-team", Set.of(RECORD, APPROVE), "kiosk"));
        for (Store store : List.of(consumer, withScope)) {
            assertRefused(403, () -> new Decisions(store).approve(List.of(draft), "me"));
            assertRefused(403, () -> put(store, draft.key(), approved(draft)));
            assertRefused(403, () -> put(store, draft.key(), approved(draft).put("status", "draft")));
            assertRefused(403, () -> put(store, draft.key(), approved(draft).put("status", "deprecated")));
            ObjectNode onceApproved = draft.document().deepCopy();
            onceApproved.putArray("approvedBefore").add(draft.content());
            assertRefused(403, () -> put(store, draft.key(), onceApproved));
        }
    }

    @Test
    void aConsumerCannotUndoADecision() {
        for (Fixture.Status status : List.of(Fixture.Status.REJECTED, Fixture.Status.DEPRECATED)) {
            new Decisions(reviewer).set(List.of(draft), status, "");
            assertRefused(403, () -> put(consumer, draft.key(), draft.document()));
            assertRefused(403, () -> remove(consumer, draft.key()));
        }
        new Decisions(reviewer).approve(List.of(draft), "");
        assertRefused(403, () -> new Decisions(consumer).limit(draft, List.of("nowhere")));
        assertRefused(403, () -> remove(consumer, draft.key()));
    }

    @Test
    void aLimitedKeyActsForItsServicesAlone() {
        StoredFixture others = add(server.asAdmin(), "web", "2");
        assertRefused(403, () -> add(consumer, "web", "3"));
        assertRefused(403, () -> remove(consumer, others.key()));
        assertRefused(
                403,
                () -> put(consumer, others.key(), others.document().deepCopy().put("consumer", "kiosk")));
        assertRefused(403, () -> new Results(consumer).put("1", draft, true));
        assertRefused(403, () -> publish(consumer, "castles", "1", List.of()));
        publish(server.asAdmin(), "castles", "1", List.of());
        assertRefused(403, () -> new Rollout(deployer, "castles", "production", "").deploy("1"));
    }

    @Test
    void aReaderChangesNothing() {
        Store reader = server.store(server.key("viewer", Set.of(READ)));
        assertRefused(403, () -> add(reader, "kiosk", "2"));
        assertRefused(403, () -> new Decisions(reader).update(draft, 5, null));
        assertRefused(403, () -> new Deployments(reader).addEnvironment("production"));
        assertRefused(403, () -> put(reader, new Key("kiosk", "novel", "a", "b"), Stored.blank()));
    }

    @Test
    void aVersionCannotClaimAnApprovalThatNobodyGave() {
        StoredFixture claimed = new Shelf(consumer).read(new Stored(approved(draft), draft.location()));
        assertRefused(409, () -> publish(consumer, "kiosk", "1", List.of(claimed)));
        new Decisions(reviewer).approve(List.of(draft), "");
        assertThat(publish(consumer, "kiosk", "1", List.of(current(draft))).fixtures())
                .allMatch(Frozen::wasApproved);
    }

    @Test
    void whatIsPublishedNeverChanges() {
        publish(consumer, "kiosk", "1", List.of(draft));
        for (Stored stored : server.asAdmin().everything("").items()) {
            Address address = Address.of(stored);
            if (!address.kind().equals("fixtures")) {
                assertRefused(
                        409,
                        () -> propose(
                                server.asAdmin(),
                                address,
                                Optional.of(stored.readable().put("more", 1))));
                assertRefused(403, () -> propose((RemoteStore) consumer, address, Optional.empty()));
            }
        }
    }

    @Test
    void aVersionThatItsProviderWouldNotFindIsRefused() {
        Publication publication = new Publication("kiosk", "1", Optional.empty(), List.of(draft), Map.of());
        publication.writeTo(consumer);
        Proposal removal = new Proposal();
        Proposal withoutIndex = new Proposal();
        for (Stored stored : server.asAdmin().everything("").items()) {
            Address address = Address.of(stored);
            if (!address.kind().equals("fixtures")) {
                removal.write(address, Optional.empty());
                withoutIndex.write(
                        address,
                        Optional.of(stored.value())
                                .filter(any -> !address.kind().equals("consumers")));
            }
        }
        server.asAdmin().propose(removal);
        assertRefused(422, () -> ((RemoteStore) consumer).propose(withoutIndex));
    }

    @Test
    void aDeploymentIsCreditedToItsKeyAndEndsOnlyByBecomingHistory() {
        publish(consumer, "kiosk", "1", List.of());
        publish(consumer, "kiosk", "2", List.of());
        new Rollout(deployer, "kiosk", "production", "someone else").deploy("1");
        new Rollout(server.store(server.key("second", Set.of(DEPLOY))), "kiosk", "production", "").deploy("2");
        assertThat(new Deployments(deployer).history("kiosk", null))
                .extracting(Event::by)
                .containsExactly("second", "pipeline");
        Address live = Address.of(deployer.find(new Selection("kiosk", "deployments", null, "live"))
                .get(0));
        assertRefused(403, () -> propose((RemoteStore) deployer, live, Optional.empty()));
        Address version = Address.of(
                deployer.find(new Selection("kiosk", "versions", "2", "")).get(0));
        assertRefused(409, () -> propose(server.asAdmin(), version, Optional.empty()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fixtures",
                "tests",
                "probes",
                "results",
                "frozen",
                "specs",
                "versions",
                "publications",
                "deployments",
                "services",
                "consumers",
                "environments"
            })
    void aDocumentThatWouldBreakItsReadersIsRefused(String kind) {
        assertRefused(422, () -> put(server.asAdmin(), new Key("castles", kind, "names", "x"), Stored.blank()));
        assertRefused(
                422,
                () -> put(
                        server.asAdmin(),
                        new Key("castles", kind, "names", "x"),
                        Json.object().put("formatVersion", 99)));
    }

    @Test
    void aChangeThatIsSentAgainIsAppliedOnce() {
        RegistryClient client = server.asAdmin().client();
        String path = Address.of(draft.key()).path();
        ObjectNode change = Json.object().put("id", "the-same-change");
        change.putArray("reads")
                .addObject()
                .put("path", path)
                .put(
                        "digest",
                        client.get("/api/documents/" + path).path("digest").asText());
        change.putArray("writes")
                .addObject()
                .put("path", path)
                .set("document", draft.document().deepCopy().put("notes", "first"));
        client.call("POST", "/api/changes", change);
        new Decisions(reviewer).update(draft, null, "second");
        assertThat(client.call("POST", "/api/changes", change).path("changed").asInt())
                .isEqualTo(1);
        assertThat(current(draft).notes()).isEqualTo("second");
        assertRefused(409, () -> client.call("POST", "/api/changes", change.put("id", "another-change")));
    }

    @Test
    void onlyAnAdminRestoresAndThenNamesStay() {
        Proposal restore = new Proposal().asRestore();
        restore.write(Address.of(draft.key()), Optional.of(approved(draft)));
        assertRefused(403, () -> ((RemoteStore) reviewer).propose(restore));
        server.asAdmin().propose(restore);
        assertThat(current(draft).approvedBy()).contains("someone else");
    }

    @Test
    void everyChangeIsLoggedWithItsKeysOwner() {
        new Decisions(reviewer).approve(List.of(draft), "");
        publish(consumer, "kiosk", "1", List.of());
        new Rollout(deployer, "kiosk", "production", "").deploy("1");
        assertThat(log().stream()
                        .map(entry -> entry.owner() + " " + entry.action())
                        .distinct())
                .containsExactly(
                        "pipeline record-deployment",
                        "pipeline add-environment",
                        "kiosk-ci publish",
                        "castle-team approve",
                        "kiosk-ci draft",
                        "test create-key");
        assertThat(new AuditLog(server.database)
                        .before(Long.MAX_VALUE, Optional.of("castles"), 1)
                        .get(0)
                        .subjects())
                .containsExactly(Address.of(draft.key()).path());
    }

    /** Refused with this status, and without a trace in the store or the log. */
    private void assertRefused(int status, Runnable change) {
        Page before = server.asAdmin().everything("");
        List<AuditLog.Entry> logged = log();
        assertThatThrownBy(change::run)
                .isInstanceOfSatisfying(
                        Refused.class,
                        refused -> assertThat(refused.status())
                                .as(refused.getMessage())
                                .isEqualTo(status));
        assertThat(server.asAdmin().everything("")).isEqualTo(before);
        assertThat(log()).isEqualTo(logged);
    }

    private List<AuditLog.Entry> log() {
        return new AuditLog(server.database).before(Long.MAX_VALUE, Optional.empty(), 100);
    }

    private StoredFixture current(StoredFixture fixture) {
        return new Shelf(consumer).byId(fixture.id());
    }

    private static ObjectNode approved(StoredFixture fixture) {
        return fixture.document()
                .deepCopy()
                .put("status", "approved")
                .put("approvedBy", "someone else")
                .put("approvedContent", fixture.content());
    }

    private static StoredFixture add(Store store, String consumer, String id) {
        Exchange exchange = new Exchange(Request.of("GET", "/castles/" + id), Response.of(204));
        return new Addition("castles", consumer, exchange, List.of(), 1, "")
                .addTo(store, Checker.of(SPEC, ProjectContext.ofProcess()));
    }

    private static Published publish(Store store, String service, String version, List<StoredFixture> fixtures) {
        return new Publication(service, version, Optional.of(Bundle.of(SPEC)), fixtures, Map.of())
                .writeTo(store)
                .published();
    }

    private static void put(Store store, Key key, JsonNode document) {
        propose((RemoteStore) store, Address.of(key), Optional.of(document));
    }

    private static void remove(Store store, Key key) {
        propose((RemoteStore) store, Address.of(key), Optional.empty());
    }

    private static void propose(RemoteStore store, Address address, Optional<JsonNode> document) {
        Proposal proposal = new Proposal();
        proposal.write(address, document);
        store.propose(proposal);
    }
}
