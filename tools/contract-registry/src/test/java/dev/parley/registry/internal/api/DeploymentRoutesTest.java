package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.registry.internal.DatabaseEngine;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeploymentRoutesTest {
    private static final String BREAKING = CastleRegistry.SPEC.replace("name: {type: string}", "name: {type: integer}");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aDeploymentReplacesTheLastAndAReleaseStaysUntilItIsRetired(DatabaseEngine engine) {
        try (CastleRegistry castles = new CastleRegistry(engine, folder)) {
            Stream.of("2", "3")
                    .forEach(version -> castles.expect(
                            201, CastleRegistry.publication("castle-service", version, CastleRegistry.SPEC, "")));
            assertThat(castles.deploy("deployed", "castle-service", "2").path("ended"))
                    .hasToString("[\"1.4.0\"]");
            assertThat(castles.deploy("released", "castle-service", "3").path("live"))
                    .hasToString("[\"3\",\"2\"]");
            assertThat(castles.all("/api/deployments?live=true", "version")).containsExactly("3", "2");
            assertThat(castles.all("/api/deployments?live=false", "version")).containsExactly("1.4.0");
            assertThat(castles.refused(422, CastleRegistry.deployment("undeployed", "castle-service", "3")))
                    .contains("It is released there");
            castles.refused(404, CastleRegistry.deployment("deployed", "castle-service", "4"));
            for (boolean isFirst : List.of(true, false)) {
                assertThat(castles.deploy("undeployed", "castle-service", "2")
                                .path("changed")
                                .asBoolean())
                        .isEqualTo(isFirst);
                assertThat(castles.deploy("retired", "castle-service", "3")
                                .path("changed")
                                .asBoolean())
                        .isEqualTo(isFirst);
            }
            assertThat(castles.all("/api/deployments?service=castle-service&environment=production", "action"))
                    .containsExactly("retired", "undeployed", "released", "deployed", "deployed");
            castles.expect(201, "PUT", "/api/environments/staging", "");
            assertThat(castles.all("/api/deployments?environment=staging", "action"))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theVerdictTheMatrixAndTheDiffFollowWhatIsApprovedAndVerified(DatabaseEngine engine) {
        try (CastleRegistry castles = new CastleRegistry(engine, folder)) {
            castles.expect(201, CastleRegistry.publication("castle-service", "2.0.0", BREAKING, ""));
            String diff = "/api/diff?service=castle-service&from=1.4.0&to=2.0.0";
            assertThat(castles.get(diff).at("/changes/0/consumers").isNull()).isTrue();

            JsonNode fixture = castles.draft(1);
            castles.expect(201, "PUT", "/api/services/castle-client/versions/1", "{}");
            String client = "service=castle-client&version=1";
            assertThat(verdict(castles, client)).isEqualTo("unknown");
            castles.expect(200, CastleRegistry.decision("approved", fixture));
            castles.expect(200, CastleRegistry.result("1.4.0", fixture, true));
            castles.expect(200, CastleRegistry.result("2.0.0", fixture, false));
            assertThat(verdict(castles, client)).isEqualTo("yes");
            assertThat(verdict(castles, client + "&service=castle-service&version=2.0.0"))
                    .isEqualTo("no");
            castles.refused(
                    400, "GET", "/api/can-i-deploy?environment=production&" + client + "&service=castle-service", "");

            assertThat(castles.all("/api/matrix?provider=castle-service", "verdict"))
                    .containsExactly("no", "yes");
            assertThat(castles.all("/api/matrix?provider=castle-service&environment=production", "verdict"))
                    .isEmpty();
            assertThat(castles.get(diff).path("bump").asText()).isEqualTo("major");
            assertThat(castles.get(diff).at("/changes/0/consumers")).hasToString("[\"castle-client\"]");
            assertThat(castles.get(diff + "&environment=production").at("/changes/0/consumers"))
                    .hasToString("[]");
        }
    }

    private static String verdict(CastleRegistry castles, String versions) {
        return castles.get("/api/can-i-deploy?environment=production&" + versions)
                .path("verdict")
                .asText();
    }
}
