package dev.parley.registry.internal.changes;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.DEPLOYED;
import static dev.parley.registry.internal.access.AccessScope.APPROVE;
import static dev.parley.registry.internal.access.AccessScope.DEPLOY;
import static dev.parley.registry.internal.access.AccessScope.READ;
import static dev.parley.registry.internal.access.AccessScope.RECORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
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
class StoreChangeProcessorTest {
    private static final OpenApiSpec SPEC = OpenApiSpec.of(Spec.parse("""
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
        server = new TestRegistry(DatabaseEngine.SQLITE, data);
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
        assertThat(new FixtureReviewer(reviewer)
                        .approve(List.of(draft), "someone else", ProjectContext.ofProcess())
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
        new FixtureReviewer(reviewer).approve(List.of(draft), "", ProjectContext.ofProcess());
        Store another = server.store(server.key("another", Set.of(APPROVE)));
        put(another, draft.key(), current(draft).document().put("notes", "seen").put("approvedBy", "nobody"));
        assertThat(current(draft).notes()).isEqualTo("seen");
        assertThat(current(draft).approvedBy()).contains("castle-team");
    }

    @Test
    void aConsumerCannotApproveItsOwnDrafts() {
        Store withScope = server.store(server.key("kiosk-team", Set.of(RECORD, APPROVE), "kiosk"));
        for (Store store : List.of(consumer, withScope)) {
            assertRefused(
                    403, () -> new FixtureReviewer(store).approve(List.of(draft), "me", ProjectContext.ofProcess()));
            assertRefused(403, () -> put(store, draft.key(), approved(draft)));
            assertRefused(403, () -> put(store, draft.key(), approved(draft).put("status", "draft")));
            assertRefused(403, () -> put(store, draft.key(), approved(draft).put("status", "deprecated")));
            ObjectNode onceApproved = draft.document().deepCopy();
            onceApproved.putArray("approvedBefore").add(draft.contentHash());
            assertRefused(403, () -> put(store, draft.key(), onceApproved));
        }
    }

    @Test
    void aConsumerCannotUndoADecision() {
        for (Fixture.Status status : List.of(Fixture.Status.REJECTED, Fixture.Status.DEPRECATED)) {
            new FixtureReviewer(reviewer).setStatus(List.of(draft), status, "");
            assertRefused(403, () -> put(consumer, draft.key(), draft.document()));
            assertRefused(403, () -> remove(consumer, draft.key()));
        }
        new FixtureReviewer(reviewer).approve(List.of(draft), "", ProjectContext.ofProcess());
        assertRefused(403, () -> new FixtureReviewer(consumer).setEnvironments(draft, List.of("nowhere")));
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
        assertRefused(403, () -> new ReplayResultRepository(consumer).put("1", draft, true));
        assertRefused(403, () -> publish(consumer, "castles", "1", List.of()));
        publish(server.asAdmin(), "castles", "1", List.of());
        assertRefused(
                403,
                () -> RecordDeploymentTask.run(
                        RecordDeploymentTask.Request.of(DEPLOYED, "castles", "1", "production", ""),
                        ProjectContext.ofProcess().withStore(deployer)));
    }

    @Test
    void aReaderChangesNothing() {
        Store reader = server.store(server.key("viewer", Set.of(READ)));
        assertRefused(403, () -> add(reader, "kiosk", "2"));
        assertRefused(403, () -> new FixtureReviewer(reader).update(draft, 5, null));
        assertRefused(403, () -> new DeploymentRepository(reader).addEnvironment("production"));
        assertRefused(
                403,
                () -> put(
                        reader,
                        new DocumentKey("kiosk", DocumentKind.named("novel"), "a", "b"),
                        StoredDocument.newDocument()));
    }

    @Test
    void aVersionCannotClaimAnApprovalThatNobodyGave() {
        StoredFixture claimed =
                new FixtureRepository(consumer).read(new StoredDocument(approved(draft), draft.location()));
        assertRefused(409, () -> publish(consumer, "kiosk", "1", List.of(claimed)));
        new FixtureReviewer(reviewer).approve(List.of(draft), "", ProjectContext.ofProcess());
        assertThat(publish(consumer, "kiosk", "1", List.of(current(draft))).fixtures())
                .allMatch(PublishedFixtureReference::wasApproved);
    }

    @Test
    void whatIsPublishedNeverChanges() {
        publish(consumer, "kiosk", "1", List.of(draft));
        for (StoredDocument stored : server.asAdmin().pageOfAllKinds("").items()) {
            DocumentAddress address = DocumentAddress.of(stored);
            if (!address.kind().equals(DocumentKind.FIXTURES)) {
                assertRefused(
                        409,
                        () -> propose(
                                server.asAdmin(),
                                address,
                                Optional.of(stored.requireReadable().put("more", 1))));
                assertRefused(403, () -> propose((RemoteStore) consumer, address, Optional.empty()));
            }
        }
    }

    @Test
    void aVersionThatItsProviderWouldNotFindIsRefused() {
        VersionPublisher publisher =
                new VersionPublisher("kiosk", "1", Optional.empty(), List.of(draft), Map.of(), Instant.now());
        publisher.publishTo(consumer);
        ConditionalChangeSet removal = new ConditionalChangeSet();
        ConditionalChangeSet withoutIndex = new ConditionalChangeSet();
        for (StoredDocument stored : server.asAdmin().pageOfAllKinds("").items()) {
            DocumentAddress address = DocumentAddress.of(stored);
            if (!address.kind().equals(DocumentKind.FIXTURES)) {
                removal.write(address, Optional.empty());
                withoutIndex.write(
                        address,
                        Optional.of(stored.value())
                                .filter(any -> !address.kind().equals(DocumentKind.CONSUMERS)));
            }
        }
        server.asAdmin().tryApply(removal);
        assertRefused(422, () -> ((RemoteStore) consumer).tryApply(withoutIndex));
    }

    @Test
    void aDeploymentIsCreditedToItsKeyAndEndsOnlyByBecomingHistory() {
        publish(consumer, "kiosk", "1", List.of());
        publish(consumer, "kiosk", "2", List.of());
        RecordDeploymentTask.run(
                RecordDeploymentTask.Request.of(DEPLOYED, "kiosk", "1", "production", "someone else"),
                ProjectContext.ofProcess().withStore(deployer));
        RecordDeploymentTask.run(
                RecordDeploymentTask.Request.of(DEPLOYED, "kiosk", "2", "production", ""),
                ProjectContext.ofProcess().withStore(server.store(server.key("second", Set.of(DEPLOY)))));
        assertThat(new DeploymentRepository(deployer).history("kiosk", null))
                .extracting(DeploymentEvent::by)
                .containsExactly("second", "pipeline");
        DocumentAddress live =
                DocumentAddress.of(deployer.find(new DocumentSelector("kiosk", DocumentKind.DEPLOYMENTS, null, "live"))
                        .get(0));
        assertRefused(403, () -> propose((RemoteStore) deployer, live, Optional.empty()));
        DocumentAddress version =
                DocumentAddress.of(deployer.find(new DocumentSelector("kiosk", DocumentKind.VERSIONS, "2", ""))
                        .get(0));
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
        assertRefused(
                422,
                () -> put(
                        server.asAdmin(),
                        new DocumentKey("castles", DocumentKind.named(kind), "names", "x"),
                        StoredDocument.newDocument()));
        assertRefused(
                422,
                () -> put(
                        server.asAdmin(),
                        new DocumentKey("castles", DocumentKind.named(kind), "names", "x"),
                        Json.object().put("formatVersion", 99)));
    }

    @Test
    void aChangeThatIsSentAgainIsAppliedOnce() {
        RegistryClient client = server.asAdmin().client();
        String path = DocumentAddress.of(draft.key()).path();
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
        new FixtureReviewer(reviewer).update(draft, null, "second");
        assertThat(client.call("POST", "/api/changes", change).path("changed").asInt())
                .isEqualTo(1);
        assertThat(current(draft).notes()).isEqualTo("second");
        assertRefused(409, () -> client.call("POST", "/api/changes", change.put("id", "another-change")));
    }

    @Test
    void onlyAnAdminRestoresAndThenNamesStay() {
        ConditionalChangeSet restore = new ConditionalChangeSet().asRestore();
        restore.write(DocumentAddress.of(draft.key()), Optional.of(approved(draft)));
        assertRefused(403, () -> ((RemoteStore) reviewer).tryApply(restore));
        server.asAdmin().tryApply(restore);
        assertThat(current(draft).approvedBy()).contains("someone else");
    }

    @Test
    void everyChangeIsLoggedWithItsKeysOwner() {
        new FixtureReviewer(reviewer).approve(List.of(draft), "", ProjectContext.ofProcess());
        publish(consumer, "kiosk", "1", List.of());
        RecordDeploymentTask.run(
                RecordDeploymentTask.Request.of(DEPLOYED, "kiosk", "1", "production", ""),
                ProjectContext.ofProcess().withStore(deployer));
        assertThat(log().stream()
                        .map(entry -> entry.path("owner").asText() + " "
                                + entry.path("action").asText())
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
                        .path("subjects"))
                .extracting(JsonNode::asText)
                .containsExactly(DocumentAddress.of(draft.key()).path());
    }

    /** Refused with this status, and without a trace in the store or the log. */
    private void assertRefused(int status, Runnable change) {
        DocumentPage before = server.asAdmin().pageOfAllKinds("");
        List<ObjectNode> logged = log();
        assertThatThrownBy(change::run)
                .isInstanceOfSatisfying(
                        RegistryRefusedException.class,
                        refused -> assertThat(refused.status())
                                .as(refused.getMessage())
                                .isEqualTo(status));
        assertThat(server.asAdmin().pageOfAllKinds("")).isEqualTo(before);
        assertThat(log()).isEqualTo(logged);
    }

    private List<ObjectNode> log() {
        return new AuditLog(server.database).before(Long.MAX_VALUE, Optional.empty(), 100);
    }

    private StoredFixture current(StoredFixture fixture) {
        return new FixtureRepository(consumer).getByIdPrefix(fixture.id());
    }

    private static ObjectNode approved(StoredFixture fixture) {
        return fixture.document()
                .deepCopy()
                .put("status", "approved")
                .put("approvedBy", "someone else")
                .put("approvedContent", fixture.contentHash());
    }

    private static StoredFixture add(Store store, String consumer, String id) {
        Exchange exchange = new Exchange(Request.of("GET", "/castles/" + id), Response.of(204));
        return new NewFixture("castles", consumer, exchange, List.of(), 1, "")
                .addTo(store, OpenApiValidator.of(SPEC, ProjectContext.ofProcess()));
    }

    private static PublishedVersion publish(Store store, String service, String version, List<StoredFixture> fixtures) {
        return new VersionPublisher(
                        service, version, Optional.of(SpecBundler.bundle(SPEC)), fixtures, Map.of(), Instant.now())
                .publishTo(store)
                .published();
    }

    private static void put(Store store, DocumentKey key, JsonNode document) {
        propose((RemoteStore) store, DocumentAddress.of(key), Optional.of(document));
    }

    private static void remove(Store store, DocumentKey key) {
        propose((RemoteStore) store, DocumentAddress.of(key), Optional.empty());
    }

    private static void propose(RemoteStore store, DocumentAddress address, Optional<JsonNode> document) {
        ConditionalChangeSet changeSet = new ConditionalChangeSet();
        changeSet.write(address, document);
        store.tryApply(changeSet);
    }
}
