package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixtures;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import dev.parley.provider.ProviderVerifier;
import dev.parley.provider.State;
import dev.parley.provider.Verification;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.testkit.engine.EngineTestKit;

/**
 * The client is a consumer like any other: its tests run on Parley's mock, and what they record is replayed on a real
 * registry.
 */
class ClientContractTest {
    private static final String PROVIDER = "parley-registry";
    private static final int TESTS = 6;

    @TempDir
    Path folder;

    @Test
    void theRegistryHonoursWhatItsClientReliesOn() {
        Path contracts = folder.resolve("contracts");
        EngineTestKit.engine("junit-jupiter")
                .configurationParameter("parley.store", contracts.toString())
                .selectors(selectClass(Consumer.class))
                .execute()
                .testEvents()
                .assertStatistics(tests -> tests.failed(0).succeeded(TESTS));
        Fixtures fixtures = Fixtures.open(contracts);
        fixtures.approve(fixtures.list(), "the build");

        try (TestRegistry server = new TestRegistry(DatabaseEngine.SQLITE, folder.resolve("data"))) {
            Verification verification = ProviderVerifier.builder(PROVIDER)
                    .spec(ValidatingApiClient.SPEC)
                    .setting("parley.store", contracts.toString())
                    .reportDir(folder.resolve("reports"))
                    .states(new States(server))
                    .header("Authorization", "Bearer " + server.adminToken)
                    .build()
                    .verify(server.url());
            assertThat(verification.passed()).isEqualTo(TESTS);
        }
    }

    record States(TestRegistry server) {
        @State("production exists")
        void productionExists() {
            new DeploymentRepository(server.asAdmin()).addEnvironment("production");
        }
    }

    static class Consumer {
        private static final String PATH = "_all/environments/names/production";
        private static final Map<String, Object> PRODUCTION =
                Map.of("path", PATH, "digest", "0", "document", Map.of("formatVersion", 1, "name", "production"));

        @ContractMock(provider = PROVIDER, consumer = "parley-client", spec = RestApiRoutes.SPEC_RESOURCE)
        ApiMock registry;

        @Test
        void learnsWhoseKeyItHas() {
            registry.on("getMe").respond(200, Map.of("owner", "castle CI"));
            assertThat(client().authenticatedUser()).contains("castle CI");
        }

        @Test
        void readsADocument() {
            registry.given("production exists").on("getDocument").respond(200, PRODUCTION);
            assertThat(new DeploymentRepository(client()).environments().contains("production"))
                    .isTrue();
        }

        @Test
        void takesAMissingDocumentForNone() {
            registry.on("getDocument")
                    .respond(404, Map.of("code", RegistryRefusedException.NO_DOCUMENT))
                    .exactly("$.code");
            assertThat(new DeploymentRepository(client()).environments().contains("nowhere"))
                    .isFalse();
        }

        @Test
        void listsDocuments() {
            ObjectNode page = Json.object().putNull("next");
            page.putArray("items").add(JavaJsonConverter.toJson(PRODUCTION));
            registry.given("production exists").on("listDocuments").respond(200, JavaJsonConverter.toMap(page));
            assertThat(new DeploymentRepository(client()).environments().all()).containsExactly("production");
        }

        @Test
        void hasAChangeApplied() {
            registry.on("changeDocuments").respond(200, Map.of("changed", 1));
            ConditionalChangeSet changeSet = new ConditionalChangeSet();
            changeSet.write(
                    DocumentAddress.parse("_all/environments/names/staging").orElseThrow(),
                    Optional.of(StoredDocument.newDocument().put("name", "staging")));
            assertThat(client().tryApply(changeSet)).isTrue();
        }

        @Test
        void hearsThatAnotherWriterCameBetween() {
            registry.given("production exists")
                    .on("changeDocuments")
                    .respond(409, Map.of("code", RegistryRefusedException.STALE))
                    .exactly("$.code");
            ConditionalChangeSet changeSet = new ConditionalChangeSet();
            changeSet.expect(DocumentAddress.parse(PATH).orElseThrow(), Optional.empty());
            assertThat(client().tryApply(changeSet)).isFalse();
        }

        private RemoteStore client() {
            return new RemoteStore(new RegistryClient(
                    registry.url(),
                    ProjectContext.ofProcess()
                            .overriddenBy(key -> Optional.of("any-key").filter(token -> key.equals("parley.token")))));
        }
    }
}
