package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.registry.internal.DatabaseEngine;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionRoutesTest {
    private static final String BREAKING = CastleRegistry.SPEC.replace("name: {type: string}", "name: {type: integer}");

    private CastleRegistry castles;

    @BeforeEach
    void start(@TempDir Path folder) {
        castles = new CastleRegistry(DatabaseEngine.SQLITE, folder);
    }

    @AfterEach
    void stop() {
        castles.close();
    }

    @Test
    void anyLineOfTextCanNameAServiceAVersionOrAnEnvironment() {
        List<String> names = List.of(
                "feature/x+1",
                "a b",
                "/a//b/",
                "50%",
                "%2F",
                "a;b=c",
                "a\\b",
                "../up",
                "v1.",
                "Ünï 城 🏰",
                "a?b#c&d",
                "{x}*",
                "A",
                "a",
                "'; DROP TABLE documents; --");
        for (String name : names) {
            String safe = PercentEncoding.encode(name);
            castles.expect(201, CastleRegistry.publication(name, name, CastleRegistry.SPEC, ""));
            castles.expect(201, "PUT", "/api/environments/" + safe, "");
            assertThat(castles.get("/api/services/" + safe).path("latest").asText())
                    .isEqualTo(name);
            assertThat(castles.all("/api/services/" + safe + "/versions", "version"))
                    .containsExactly(name);
            assertThat(castles.get("/api/services/" + safe + "/versions/" + safe + "/spec")
                            .path("info")
                            .path("title")
                            .asText())
                    .isEqualTo("Castles");
            assertThat(castles.get("/api/can-i-deploy?service=%s&version=%<s&environment=%<s".formatted(safe))
                            .path("verdict")
                            .asText())
                    .isEqualTo("yes");
        }
        assertThat(castles.all("/api/services", "name")).containsAll(names).hasSize(names.size() + 1);
        assertThat(castles.all("/api/environments", "name")).containsAll(names).hasSize(names.size() + 1);
        assertThat(castles.get("/api/services/feature%2Fx+1").path("name").asText())
                .isEqualTo("feature/x+1");
    }

    @Test
    void versionsComeNewestFirstAndTheServiceShowsTheLastOnesLabels() {
        List.of("b", "c", "a", "d")
                .forEach(version -> castles.expect(
                        201,
                        CastleRegistry.publication(
                                "castle-service",
                                version,
                                CastleRegistry.SPEC,
                                ",'labels':{'commit':'" + version + "','team':''}")));
        assertThat(castles.all("/api/services/castle-service/versions", "version"))
                .containsExactly("d", "a", "c", "b", "1.4.0");
        JsonNode service = castles.get("/api/services/castle-service");
        assertThat(service.path("labels")).hasToString("{\"commit\":\"d\"}");
        assertThat(service.path("live").findValuesAsText("version")).containsExactly("1.4.0");
    }

    @Test
    void aVersionNeverChangesWhateverFormItsSpecComesIn() {
        JsonNode spec = castles.get(CastleRegistry.VERSION + "/spec");
        assertThat(castles.expect(200, "PUT", CastleRegistry.VERSION, "{'spec': " + spec + "}")
                        .path("new")
                        .asBoolean())
                .isFalse();
        assertThat(castles.refused(409, CastleRegistry.publication("castle-service", "1.4.0", BREAKING, "")))
                .contains("its spec is different");
    }

    @Test
    void publishingHasTheChecksOfTheCommandLine() {
        String flawed = CastleRegistry.SPEC.replace("schemas/Castle", "schemas/Keep");
        assertThat(castles.refused(422, CastleRegistry.publication("castle-service", "2", flawed, "")))
                .contains("lint error", "spec:16");
        assertThat(castles.refused(
                        422, CastleRegistry.publication("castle-service", "2", BREAKING, ",'refuseBreaking':true")))
                .contains("breaks that of castle-service 1.4.0");
        assertThat(castles.refused(422, CastleRegistry.publication("castle-service", "2", "a: [", "")))
                .contains("spec:1");
        assertThat(castles.refused(422, "PUT", "/api/services/castle-servise/versions/1", "{}"))
                .contains("nothing to publish", "\"castle-service\"");
        assertThat(castles.refused(422, "PUT", "/api/services/web/versions/1", "{'consumers': ['nobody']}"))
                .contains("\"nobody\"");
        castles.expect(201, CastleRegistry.publication("castle-service", "2", flawed, ",'force':true"));
        castles.draft(1);
        assertThat(castles.expect(201, "PUT", "/api/services/castle-service/versions/3", "{}")
                        .path("warnings")
                        .path(0)
                        .asText())
                .contains("has no spec");
        assertThat(castles.refused(404, "GET", "/api/services/castle-service/versions/3/spec", ""))
                .contains("without a spec");
    }

    @Test
    void aVersionReliesOnTheFixturesOfItsNamesAndLeavesOutWhatWasRejected() {
        JsonNode own = castles.draft(1);
        JsonNode rejected = castles.draft(2);
        JsonNode module = castles.expect(201, CastleRegistry.exchange(3, "castle-module", "first"));
        castles.expect(201, CastleRegistry.exchange(4, "stranger", "first"));
        castles.expect(200, CastleRegistry.decision("rejected", rejected));
        JsonNode version = castles.expect(
                201, "PUT", "/api/services/castle-client/versions/1", "{'consumers': ['castle-module']}");
        assertThat(version.path("fixtures").findValues("id"))
                .containsExactlyInAnyOrder(own.path("id"), module.path("id"));
        assertThat(version.path("leftOut").findValues("id")).containsExactly(rejected.path("id"));
        assertThat(castles.get("/api/services/castle-service").path("consumers"))
                .hasToString("[\"castle-client\"]");
    }

    @Test
    void whatIsUnknownIsNotFoundAndTheNearestNameIsGiven() {
        String id = castles.draft(1).path("id").asText();
        Map<String, String> nearest = Map.ofEntries(
                Map.entry("/api/services/castle-servise", "castle-service"),
                Map.entry("/api/services/castle-servise/versions", "castle-service"),
                Map.entry("/api/services/castle-servise/versions/1.4.0", "castle-service"),
                Map.entry("/api/services/castle-service/versions/1.4.1/spec", "1.4.0"),
                Map.entry("/api/fixtures/" + id.substring(0, 11), id),
                Map.entry("/api/replay?provider=castle-servise", "castle-service"),
                Map.entry("/api/replay?provider=castle-service&environment=prod", "production"),
                Map.entry("/api/results?provider=castle-service&version=1.4", "1.4.0"),
                Map.entry("/api/deployments?environment=prod", "production"),
                Map.entry("/api/deployments?service=castle", "castle-service"),
                Map.entry("/api/matrix?provider=castle", "castle-service"),
                Map.entry("/api/diff?service=castle-service&from=1.4.0&to=1.5.0", "1.4.0"),
                Map.entry("/api/can-i-deploy?service=castle-service&version=1.4&environment=production", "1.4.0"),
                Map.entry("/api/can-i-deploy?service=castle-service&version=1.4.0&environment=prod", "production"));
        nearest.forEach((target, name) ->
                assertThat(castles.refused(404, "GET", target, "")).as(target).contains("nearest is \"" + name + "\""));
        assertThat(castles.refused(404, "POST", CastleRegistry.VERSION + "/generate", "{'operation': 'getCastel'}"))
                .contains("\"getCastle\"");
    }

    @Test
    void aMistypedEmptyOrRepeatedParameterOrMemberIsNeverPassedOver() {
        assertThat(castles.refused(400, "GET", "/api/fixtures?stauts=draft", ""))
                .contains("\"status\"");
        assertThat(castles.refused(400, "GET", "/api/fixtures?run=", "")).contains("is empty");
        assertThat(castles.refused(400, "GET", "/api/fixtures?run=a&run=b", "")).contains("more than once");
        assertThat(castles.refused(
                        400, CastleRegistry.publication("castle-service", "2", BREAKING, ",'refuseBraking':true")))
                .contains("\"refuseBreaking\"");
    }

    @Test
    void validatesAnExchangeInAnyMediaType() {
        String motto =
                "{'request': {'method': 'POST', 'target': '/mottos', 'headers': {'Authorization': 'Bearer x', 'Content-Type': 'text/plain'}, %s}}";
        assertThat(validate(motto.formatted("'body': 'Short'")).path("valid").asBoolean())
                .isTrue();
        assertThat(validate(motto.formatted("'base64': 'U2hvcnQ='"))
                        .path("valid")
                        .asBoolean())
                .isTrue();
        assertThat(validate(motto.formatted("'body': 'Far too long for a motto'"))
                        .path("request")
                        .findValuesAsText("code"))
                .containsExactly("max-length");
        JsonNode answer =
                validate("{'operation': 'getCastle', 'response': {'status': 200, 'body': {'id': 'x', 'name': 'y'}}}");
        assertThat(answer.path("valid").asBoolean()).isFalse();
        assertThat(answer.path("response").findValuesAsText("place")).containsExactly("$.id");
        castles.refused(400, "POST", CastleRegistry.VERSION + "/validate", motto.formatted("'body': {}"));
        castles.refused(422, "POST", CastleRegistry.VERSION + "/validate", "{'response': {'status': 200}}");
    }

    @Test
    void whatIsGeneratedIsValidAndFollowsItsSeed() {
        JsonNode exchange = generate("'seed': 7");
        assertThat(validate(Json.compact(exchange)).path("valid").asBoolean()).isTrue();
        assertThat(exchange).isEqualTo(generate("'seed': 7")).isNotEqualTo(generate("'seed': 8"));
        assertThat(generate("'only': 'request'").fieldNames()).toIterable().containsExactly("operation", "request");
        assertThat(generate("'status': 404").path("response").path("status").asInt())
                .isEqualTo(404);
    }

    private JsonNode validate(String body) {
        return castles.expect(200, "POST", CastleRegistry.VERSION + "/validate", body);
    }

    private JsonNode generate(String members) {
        return castles.expect(
                200, "POST", CastleRegistry.VERSION + "/generate", "{'operation': 'getCastle', " + members + "}");
    }
}
