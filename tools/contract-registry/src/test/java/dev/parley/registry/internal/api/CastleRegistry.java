package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.sun.net.httpserver.HttpServer;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A registry in which castle-service 1.4.0 is live in production, with a receiver for its webhooks. */
final class CastleRegistry implements AutoCloseable {
    static final String SPEC = resource("/api/castles.yaml");
    static final String VERSION = "/api/services/castle-service/versions/1.4.0";

    final TestRegistry server;
    private final HttpServer receiver;

    CastleRegistry(DatabaseEngine engine, Path folder) {
        this(engine, folder, new TestOptions());
    }

    CastleRegistry(DatabaseEngine engine, Path folder, TestOptions options) {
        try {
            receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        receiver.createContext("/", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        receiver.start();
        server = new TestRegistry(
                engine,
                folder,
                options.withWebhookHosts(List.of(URI.create(receiverUrl()).getAuthority())));
        expect(201, publication("castle-service", "1.4.0", SPEC, ""));
        deploy("deployed", "castle-service", "1.4.0");
    }

    String receiverUrl() {
        return "http://127.0.0.1:" + receiver.getAddress().getPort() + "/hook";
    }

    /** Sends it with the admin's key, unless it has one. */
    JsonNode expect(int status, Request request) {
        Response response = ValidatingApiClient.checked(
                server.url(),
                request.headers().first("Authorization").isPresent()
                        ? request
                        : ValidatingApiClient.withKey(request, server.adminToken));
        assertThat(response.status()).as("%s: %s", request, response.bodyText()).isEqualTo(status);
        return Json.parse(response.body());
    }

    JsonNode expect(int status, String method, String target, String body) {
        return expect(status, ValidatingApiClient.request(method, target, body));
    }

    JsonNode get(String target) {
        return expect(200, "GET", target, "");
    }

    /** The {@code detail} of its refusal, which must change nothing. */
    String refused(int status, Request request) {
        List<String> before = contents();
        String detail = expect(status, request).path("detail").asText();
        assertThat(contents()).isEqualTo(before);
        return detail;
    }

    String refused(int status, String method, String target, String body) {
        return refused(status, ValidatingApiClient.request(method, target, body));
    }

    /** A member of each item of a list, read in pages of two. */
    List<String> all(String target, String member) {
        List<String> values = new ArrayList<>();
        String after = "";
        do {
            JsonNode page =
                    get(target + (target.contains("?") ? "&" : "?") + "limit=2&after=" + PercentEncoding.encode(after));
            assertThat(page.path("items").size()).isLessThanOrEqualTo(2);
            page.path("items").forEach(item -> values.add(item.path(member).asText()));
            after = page.path("next").asText("");
        } while (!after.isEmpty());
        return values;
    }

    /** @param more further members, each after a comma */
    static Request publication(String service, String version, String spec, String more) {
        return Request.of(
                        "PUT",
                        "/api/services/" + PercentEncoding.encode(service) + "/versions/"
                                + PercentEncoding.encode(version))
                .withBody(
                        "application/json",
                        "{\"spec\":" + Json.compact(TextNode.valueOf(spec)) + more.replace('\'', '"') + "}");
    }

    static Request exchange(int castle, String consumer, String run) {
        return ValidatingApiClient.request("POST", "/api/fixtures", """
                {'provider': 'castle-service', 'version': '1.4.0', 'consumer': '%s', 'run': '%s', 'priority': 3, 'notes': '',
                 'states': [{'name': 'castle exists', 'params': {'id': %d}}], 'expects': {'$.name': {'type': 'string'}},
                 'request': {'method': 'GET', 'target': '/castles/%<d', 'headers': {'Authorization': 'Bearer open-sesame'}},
                 'response': {'status': 200, 'body': {'id': %<d, 'name': 'Chambord'}}}
                """.formatted(consumer, run, castle));
    }

    JsonNode draft(int castle) {
        return expect(201, exchange(castle, "castle-client", "first"));
    }

    static Request decision(String status, JsonNode... fixtures) {
        String shown = Stream.of(fixtures)
                .map(one -> "{'id': %s, 'content': %s}".formatted(one.path("id"), one.path("content")))
                .collect(Collectors.joining(","));
        return ValidatingApiClient.request(
                "POST", "/api/decisions", "{'status': '%s', 'fixtures': [%s]}".formatted(status, shown));
    }

    static Request result(String version, JsonNode fixture, boolean passed) {
        return ValidatingApiClient.request(
                "POST",
                "/api/results",
                "{'provider': 'castle-service', 'version': '%s', 'results': [{'fixture': %s, 'content': %s, 'passed': %s}]}"
                        .formatted(version, fixture.path("id"), fixture.path("content"), passed));
    }

    static Request deployment(String action, String service, String version) {
        ObjectNode body = Json.object()
                .put("action", action)
                .put("service", service)
                .put("version", version)
                .put("environment", "production");
        return Request.of("POST", "/api/deployments").withBody("application/json", Json.compact(body));
    }

    JsonNode deploy(String action, String service, String version) {
        return expect(200, deployment(action, service, version));
    }

    /** Every row of the database. Deliveries change by themselves, so they are only counted. */
    List<String> contents() {
        return server.database.read(handle -> {
            List<String> rows = new ArrayList<>();
            try (ResultSet tables = handle.getConnection()
                    .getMetaData()
                    .getTables(null, handle.getConnection().getSchema(), "%", new String[] {"TABLE"})) {
                while (tables.next()) {
                    String table = tables.getString("TABLE_NAME");
                    handle.select("SELECT " + (table.equals("deliveries") ? "COUNT(*)" : "*") + " FROM " + table)
                            .mapToMap()
                            .forEach(row -> rows.add(table + new TreeMap<>(row)));
                }
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
            assertThat(rows).isNotEmpty();
            return rows.stream().sorted().toList();
        });
    }

    @Override
    public void close() {
        server.close();
        receiver.stop(0);
    }

    private static String resource(String name) {
        try (InputStream in = CastleRegistry.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
