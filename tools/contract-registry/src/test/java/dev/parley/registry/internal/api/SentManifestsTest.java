package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.DatabaseEngine;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A manifest that someone sends gets the checks of {@code parley publish}, and leads the server to no file or host. */
class SentManifestsTest {
    private static final String MARK = "kept-outside";
    private static final String HEAD = "pactoVersion: '1.0'\nservice: {name: inn, version: 1.0.0}\n";
    private static final String API = "interfaces: [{name: api, type: http, port: 80, contract: '%s'}]";

    @TempDir
    Path folder;

    private static Request publication(String version, boolean isForced, Map<String, String> files) {
        ObjectNode body = Json.object().put("force", isForced);
        files.forEach(body.putObject("manifest")::put);
        return Request.of("PUT", "/api/services/inn/versions/" + version)
                .withBody("application/json", Json.compact(body));
    }

    @Test
    void aWrongManifestIsRefusedAndOtherContentIsAConflict() {
        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder)) {
            assertThat(castles.refused(422, publication("1.0.0", false, Map.of("other.yaml", HEAD))))
                    .contains("pacto.yaml");
            assertThat(castles.refused(
                            422, publication("1.0.0", true, Map.of("pacto.yaml", HEAD.replace("inn", "bar")))))
                    .contains("manifest of \"bar\"");
            assertThat(castles.refused(422, publication("2.0.0", true, Map.of("pacto.yaml", HEAD))))
                    .contains("gives the version 1.0.0");
            assertThat(castles.refused(
                            422, publication("1.0.0", false, Map.of("pacto.yaml", HEAD + API.formatted("api.yaml")))))
                    .contains("lint error", "api.yaml");
            castles.refused(400, "PUT", "/api/services/inn/versions/1.0.0", "{'manifest': 'pacto.yaml'}");

            Request good = publication(
                    "1.0.0",
                    false,
                    Map.of("pacto.yaml", HEAD + API.formatted("api.yaml"), "api.yaml", CastleRegistry.SPEC));
            assertThat(castles.expect(201, good).path("spec").isTextual()).isTrue();
            castles.expect(200, good);
            castles.refused(409, publication("1.0.0", false, Map.of("pacto.yaml", HEAD)));
        }
    }

    @Test
    void noPathOrReferenceLeavesTheFilesThatWereSent() throws IOException {
        AtomicInteger fetched = new AtomicInteger();
        HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            fetched.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        host.start();
        String authority = "127.0.0.1:" + host.getAddress().getPort();
        Path outside = Files.createDirectories(folder.resolve("outside"));
        Files.writeString(outside.resolve("pacto.yaml"), HEAD.replace("inn", MARK));
        Path spec = Files.writeString(outside.resolve("api.yaml"), CastleRegistry.SPEC.replace("getCastle", MARK));
        List<String> sections = List.of(
                API,
                "dependencies: [{ref: '%s', required: true, compatibility: ^1.0.0}]",
                "policies: [{name: house, ref: '%s'}]",
                "policies: [{name: house, schema: '%s'}]");
        List<Map<String, String>> bundles = new ArrayList<>();
        for (Path path : List.of(outside, spec)) {
            for (Object address : List.of(
                    path,
                    path.toUri(),
                    Path.of("").toAbsolutePath().relativize(path),
                    "http://" + authority + "/api.yaml",
                    "oci://" + authority + "/rules")) {
                sections.forEach(section -> bundles.add(Map.of("pacto.yaml", HEAD + section.formatted(address))));
                bundles.add(Map.of(
                        "pacto.yaml",
                        HEAD + API.formatted("api.yaml"),
                        "api.yaml",
                        CastleRegistry.SPEC.replace("name: {type: string}", "name: {$ref: '" + address + "'}")));
            }
        }

        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder.resolve("data"))) {
            List<Integer> statuses = new ArrayList<>();
            for (Map<String, String> files : bundles) {
                for (boolean isForced : List.of(false, true)) {
                    Request request = publication("sent-" + statuses.size(), isForced, files);
                    Response response = ValidatingApiClient.checked(
                            castles.server.url(), ValidatingApiClient.withKey(request, castles.server.adminToken));
                    assertThat(response.bodyText()).as(files.toString()).doesNotContain(MARK);
                    statuses.add(response.status());
                }
            }
            assertThat(statuses).containsOnly(201, 422);
            assertThat(castles.contents()).noneMatch(row -> row.contains(MARK));
        } finally {
            host.stop(0);
        }
        assertThat(fetched).hasValue(0);
    }
}
