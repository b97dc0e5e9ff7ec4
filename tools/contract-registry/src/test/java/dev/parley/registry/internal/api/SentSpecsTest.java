package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.database.SqlStore;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A spec that someone sends is data: it leads the server to no file, resource or host. */
class SentSpecsTest {
    private static final String MARK = "kept-outside";
    private static final String OUTSIDE = "{\"type\": \"string\", \"enum\": [\"" + MARK + "\"]}";

    @TempDir
    Path folder;

    @Test
    void noReferenceLeavesASpecHoweverItCameIn() throws IOException {
        AtomicInteger fetched = new AtomicInteger();
        HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            fetched.incrementAndGet();
            exchange.sendResponseHeaders(200, OUTSIDE.length());
            exchange.getResponseBody().write(OUTSIDE.getBytes(UTF_8));
            exchange.close();
        });
        host.start();
        Path file = Files.writeString(folder.resolve("outside.json"), OUTSIDE);
        List<String> addresses = List.of(
                file.toUri().toString(),
                file.toString(),
                "classpath:api/outside.json",
                getClass().getResource("/api/outside.json").toString(),
                "http://127.0.0.1:" + host.getAddress().getPort() + "/outside.json");
        // Not even a host that the server's own settings allow.
        System.setProperty("parley.refHosts", "127.0.0.1");
        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder.resolve("data"))) {
            castles.expect(200, CastleRegistry.decision("approved", castles.draft(1)));
            castles.expect(201, "PUT", "/api/services/castle-client/versions/1", "{}");
            castles.deploy("deployed", "castle-client", "1");
            int n = 0;
            for (String address : addresses) {
                for (String schema : List.of(
                        "{$ref: '%s'}",
                        "{$dynamicRef: '%s'}", "{$schema: '%s'}", "{$id: '%s/../x', $ref: outside.json}")) {
                    String spec = CastleRegistry.SPEC
                            .replace("3.0.3", "3.1.0")
                            .replace("name: {type: string}", "name: " + schema.formatted(address));
                    String sent = "sent-" + n++;
                    assertThat(answer(
                                    castles, CastleRegistry.publication("castle-service", sent, spec, ",'force':true")))
                            .contains("\"published\"");
                    use(castles, sent);
                    new VersionPublisher(
                                    "castle-service",
                                    "raw-" + sent,
                                    Optional.of(Json.parseFile(spec.getBytes(UTF_8), "spec")),
                                    List.of(),
                                    Map.of(),
                                    Instant.now())
                            .publishTo(castles.server.asAdmin());
                    use(castles, "raw-" + sent);
                }
                String spec = CastleRegistry.SPEC.replace("name: {type: string}", "name: {$ref: '" + address + "'}");
                assertThat(castles.refused(422, CastleRegistry.publication("castle-service", "linted", spec, "")))
                        .contains("self-contained");
            }
        } finally {
            System.clearProperty("parley.refHosts");
            host.stop(0);
        }
        assertThat(fetched).hasValue(0);
    }

    @Test
    void theCacheKeepsWhatWasUsedLastAndNoMoreThanItsBound() {
        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder)) {
            Store store = new SqlStore(castles.server.database, castles.server.url());
            List<PublishedVersion> versions = Stream.of("a", "b", "c")
                    .map(service -> {
                        castles.expect(201, CastleRegistry.publication(service, "1", CastleRegistry.SPEC, ""));
                        return new VersionRepository(store).get(service, "1");
                    })
                    .toList();
            PublishedSpecCache roomForTwo = new PublishedSpecCache(5_000);
            OpenApiSpec first = roomForTwo.get(store, versions.get(0));
            OpenApiSpec second = roomForTwo.get(store, versions.get(1));
            assertThat(roomForTwo.get(store, versions.get(0))).isSameAs(first);
            roomForTwo.get(store, versions.get(2));
            assertThat(roomForTwo.get(store, versions.get(0))).isSameAs(first);
            assertThat(roomForTwo.get(store, versions.get(1))).isNotSameAs(second);
            PublishedSpecCache tooSmall = new PublishedSpecCache(10);
            assertThat(tooSmall.get(store, versions.get(0))).isNotSameAs(tooSmall.get(store, versions.get(0)));
        }
    }

    private static void use(CastleRegistry castles, String version) {
        String path = "/api/services/castle-service/versions/" + version;
        Stream.of(
                        Request.of("GET", path + "/spec"),
                        Request.of("GET", "/api/diff?service=castle-service&from=1.4.0&to=" + version),
                        Request.of(
                                "GET",
                                "/api/can-i-deploy?service=castle-service&environment=production&version=" + version),
                        ValidatingApiClient.request("POST", path + "/generate", "{'operation': 'getCastle'}"),
                        ValidatingApiClient.request(
                                "POST",
                                path + "/validate",
                                "{'operation': 'getCastle', 'response': {'status': 200, 'body': {'id': 1, 'name': 'x'}}}"))
                .forEach(request -> answer(castles, request));
    }

    private static String answer(CastleRegistry castles, Request request) {
        Response response = ValidatingApiClient.checked(
                castles.server.url(), ValidatingApiClient.withKey(request, castles.server.adminToken));
        assertThat(response.status()).as("%s: %s", request, response.bodyText()).isIn(200, 201, 422);
        assertThat(response.bodyText()).as(request.toString()).doesNotContain(MARK);
        return response.bodyText();
    }
}
