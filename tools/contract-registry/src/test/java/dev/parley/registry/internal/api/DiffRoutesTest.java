package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import dev.parley.manifest.internal.stored.PublishableManifest;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffRoutesTest {
    private static final String BREAKING = CastleRegistry.SPEC.replace("name: {type: string}", "name: {type: integer}");
    private static final String VERSIONS = "{'service': 'castle-service', 'from': '1.4.0', 'to': '2.0.0'";

    private CastleRegistry castles;

    @BeforeEach
    void start(@TempDir Path folder) {
        castles = new CastleRegistry(DatabaseEngine.SQLITE, folder);
        castles.expect(201, CastleRegistry.publication("castle-service", "2.0.0", BREAKING, ""));
    }

    @AfterEach
    void stop() {
        castles.close();
    }

    @Test
    void acceptedChangesPassUntilTheyExpire() {
        JsonNode plain = check("");
        String accepted = ", 'accepted': [{'code': " + plain.at("/changes/0/code")
                + ", 'operation': '*', 'reason': 'Agreed.', 'expires': '%s'}]";

        assertThat(plain.path("passed")).hasToString("false");
        assertThat(check(accepted.formatted("2999-01-01")).path("passed")).hasToString("true");
        assertThat(check(accepted.formatted("2999-01-01") + ", 'checkVersion': true")
                        .path("passed"))
                .hasToString("false");
        assertThat(check(accepted.formatted("2001-01-01")).at("/warnings/0").asText())
                .contains("accepted[0]", "expired");
        assertThat(castles.refused(422, "POST", "/api/diff", VERSIONS + accepted.formatted("soon") + "}"))
                .contains("accepted[0]", "\"soon\"");
    }

    @Test
    void failingOnConsumersNeedsAKnownConsumer() {
        assertThat(castles.refused(422, "POST", "/api/diff", VERSIONS + ", 'failOn': 'consumers'}"))
                .contains("No consumer is known");

        castles.draft(1);

        assertThat(check(", 'failOn': 'consumers'").path("passed")).hasToString("false");
    }

    @Test
    void comparesManifestsWithoutReadingTheServersDisk(@TempDir Path disk) throws IOException {
        Files.writeString(
                disk.resolve("pacto.yaml"), "pactoVersion: '1.0'\nservice: {name: on-disk, version: 1.0.0}\n");
        publishManifest("1.0.0", "interfaces: [{name: api, type: http, port: 80}]");
        publishManifest(
                "2.0.0", "dependencies: [{name: other, ref: '" + disk + "', required: true, compatibility: '^1'}]");

        JsonNode diff = castles.get("/api/diff?service=inn&from=1.0.0&to=2.0.0&scope=manifests");

        assertThat(diff.findValuesAsText("code")).contains("interface-removed");
        assertThat(diff.toString()).doesNotContain("on-disk");
        assertThat(castles.get("/api/diff?service=inn&from=1.0.0&to=2.0.0&scope=both"))
                .isEqualTo(diff);
        castles.refused(404, "GET", "/api/diff?service=inn&from=1.0.0&to=2.0.0", "");
        assertThat(castles.refused(422, "POST", "/api/diff", VERSIONS + ", 'scope': 'manifests'}"))
                .contains("without a manifest");
    }

    private JsonNode check(String more) {
        return castles.expect(200, "POST", "/api/diff", VERSIONS + more + "}");
    }

    private void publishManifest(String version, String sections) {
        Store store = castles.server.asAdmin();
        String text = "pactoVersion: '1.0'\nservice: {name: inn, version: " + version + "}\n" + sections;
        ServiceManifest manifest =
                ServiceManifest.read(new InMemoryBundleFiles("inn", Map.of("pacto.yaml", text.getBytes(UTF_8))));
        new VersionPublisher(
                        "inn",
                        version,
                        Map.of(),
                        List.of(),
                        Map.of(),
                        List.of(),
                        Optional.of(PublishableManifest.of(manifest, store).newManifest()),
                        Instant.now())
                .publishTo(store);
    }
}
