package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.api.ValidatingApiClient;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The next version of a provider has another port, which blocks it while a consumer is live. */
class AcceptedChangesOnRegistryTest {
    private static final String ACCEPTED =
            "[{\"code\": \"port-changed\", \"reason\": \"Agreed.\", \"expires\": \"%s\"}]";

    private TestRegistry registry;

    @BeforeEach
    void changeThePort(@TempDir Path folder) {
        registry = new TestRegistry(DatabaseEngine.SQLITE, folder, new TestOptions());
        publish("castles", "1.0.0", "interfaces: [{name: rpc, type: http, port: 80}]");
        publish("castles", "1.1.0", "interfaces: [{name: rpc, type: http, port: 81}]");
        publish(
                "web",
                "1.0.0",
                "dependencies: [{ref: 'oci://example.org/castles', required: true, compatibility: ^1.0.0}]");
        for (String service : List.of("castles", "web")) {
            send(
                    200,
                    "POST",
                    "/api/deployments",
                    Json.object()
                            .put("action", "deployed")
                            .put("service", service)
                            .put("version", "1.0.0")
                            .put("environment", "production"));
        }
    }

    @AfterEach
    void stop() {
        registry.close();
    }

    @ParameterizedTest
    @CsvSource({"2999-01-01, yes", "2001-01-01, unknown"})
    void theApiAndTheDashboardAcceptAChangeUntilItExpires(String expires, String verdict) {
        assertThat(ask(200, "1.1.0", expires).path("verdict").asText()).isEqualTo(verdict);

        HtmlBrowser.Seen page = page(expires);
        assertThat(page.text().contains("is missing an interface")).isEqualTo(!verdict.equals("yes"));
        assertThat(page.html()).contains("<details class=\"accepted\" open>");
        assertThat(page.all("<textarea[^>]*>(.*?)</textarea>")).containsExactly(ACCEPTED.formatted(expires));
    }

    @Test
    void aWrongEntryOrAnUnknownVersionGetsNoVerdict() {
        assertThat(ask(422, "1.1.0", "soon").path("detail").asText()).contains("Write a date");
        assertThat(ask(404, "9", "2999-01-01").has("verdict")).isFalse();
        assertThat(page("soon").status()).isEqualTo(422);
        assertThat(page("soon").text()).contains("Write a date");
    }

    private JsonNode ask(int status, String version, String expires) {
        ObjectNode body = Json.object().put("environment", "production");
        body.putArray("versions").addObject().put("service", "castles").put("version", version);
        return send(status, "POST", "/api/can-i-deploy", body.set("accepted", Json.parse(ACCEPTED.formatted(expires))));
    }

    private HtmlBrowser.Seen page(String expires) {
        return HtmlBrowser.signedIn(registry.url(), registry.adminToken)
                .get("/can-i-deploy?service=castles&version=1.1.0&accepted="
                        + PercentEncoding.encode(ACCEPTED.formatted(expires)));
    }

    private void publish(String service, String version, String sections) {
        ObjectNode body = Json.object().put("force", true);
        body.putObject("manifest")
                .put(
                        "pacto.yaml",
                        "pactoVersion: '1.0'\nservice: {name: %s, version: %s}\n%s"
                                .formatted(service, version, sections));
        send(201, "PUT", "/api/services/" + service + "/versions/" + version, body);
    }

    private JsonNode send(int status, String method, String path, JsonNode body) {
        Response response = ValidatingApiClient.checked(
                registry.url(),
                Request.of(method, path)
                        .withHeader("Authorization", "Bearer " + registry.adminToken)
                        .withBody("application/json", Json.compact(body)));
        assertThat(response.status()).as(response.bodyText()).isEqualTo(status);
        return Json.parse(response.body());
    }
}
