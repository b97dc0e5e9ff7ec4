package dev.parley.registry.internal.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.SecretTokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AccessKeyRoutesTest {
    @TempDir
    Path folder;

    private static ObjectNode json(String text) {
        return (ObjectNode) Json.parse(text.replace('\'', '"'));
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void aRepeatedWriteChangesNothingMoreAndBothListsArePaged(DatabaseEngine engine) {
        try (TestRegistry server = new TestRegistry(engine, folder)) {
            RegistryClient admin = server.asAdmin().client();
            ObjectNode wanted = json("{'owner':'ci','scopes':['record','deploy'],'services':['web']}")
                    .put("token", SecretTokens.newAccessKey());
            JsonNode key = admin.call("POST", "/api/keys", wanted);
            assertThat(admin.call("POST", "/api/keys", wanted)).isEqualTo(key);
            assertThatThrownBy(() ->
                            admin.call("POST", "/api/keys", wanted.deepCopy().put("owner", "other")))
                    .hasMessageContaining("belongs to another key");
            String path = "/api/keys/" + key.path("id").asText();
            assertThat(admin.call("DELETE", path, null)).isEqualTo(admin.call("DELETE", path, null));
            assertThatThrownBy(() -> admin.call("POST", "/api/keys", wanted)).hasMessageContaining("revoked");
            assertThat(oneByOne(admin, "/api/keys", "owner")).containsExactly("admin", "ci");
            assertThat(oneByOne(admin, "/api/audit", "action"))
                    .containsExactly("revoke-key", "create-key", "create-key");
        }
    }

    @Test
    void aBadRequestIsRefusedAndMakesNoKey() {
        try (TestRegistry server = new TestRegistry(DatabaseEngine.SQLITE, folder)) {
            RegistryClient admin = server.asAdmin().client();
            Map.of(
                            "{'owner':'ci','scopes':['record'],'service':['web']}",
                            "\"services\"",
                            "{'owner':'ci','scopes':['record'],'services':'web'}",
                            "must be an array",
                            "{'owner':'ci','scopes':['record'],'services':[' ']}",
                            "is empty",
                            "{'owner':'ci','scopes':['write']}",
                            "no scope \"write\"",
                            "{'owner':'ci'}",
                            "needs a scope",
                            "{'owner':'a\\u0000b','scopes':['read']}",
                            "one line",
                            "{'owner':7,'scopes':['read']}",
                            "must be a string",
                            "{'owner':'ci','scopes':['read'],'token':'short'}",
                            "48 random hex digits")
                    .forEach((body, cause) -> assertThatThrownBy(() -> admin.call("POST", "/api/keys", json(body)))
                            .isInstanceOf(RegistryRefusedException.class)
                            .hasMessageContaining(cause));
            for (String path : List.of("/api/keys?after=x", "/api/audit?after=x", "/api/audit?limit=0")) {
                assertThatThrownBy(() -> admin.get(path))
                        .isInstanceOfSatisfying(
                                RegistryRefusedException.class,
                                refused -> assertThat(refused.status()).isEqualTo(400));
            }
            assertThat(oneByOne(admin, "/api/keys", "owner")).containsExactly("admin");
        }
    }

    private static List<String> oneByOne(RegistryClient client, String path, String member) {
        List<String> values = new ArrayList<>();
        for (JsonNode page = client.get(path + "?limit=1");
                ;
                page = client.get(path + "?limit=1&after=" + page.path("next").asText())) {
            assertThat(page.path("items")).hasSize(1);
            values.add(page.path("items").path(0).path(member).asText());
            if (page.path("next").isNull()) {
                return values;
            }
        }
    }
}
