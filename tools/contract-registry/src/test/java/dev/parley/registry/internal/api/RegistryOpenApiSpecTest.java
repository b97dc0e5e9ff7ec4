package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.lint.Level;
import dev.parley.analysis.lint.Linter;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.provider.OperationResult;
import dev.parley.provider.SpecVerification;
import dev.parley.provider.SpecVerifier;
import dev.parley.registry.internal.DatabaseEngine;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Parley verifies the registry against its own OpenAPI file. */
class RegistryOpenApiSpecTest {
    private static final List<String> OPERATIONS =
            ValidatingApiClient.SPEC.operations().stream().map(Object::toString).toList();

    @TempDir
    Path folder;

    @Test
    void theFileHasNoLintErrorOrWarning() {
        assertThat(Linter.create().lint(ValidatingApiClient.SPEC).findings())
                .allMatch(finding -> finding.level() == Level.HINT);
    }

    @Test
    void theFileThatIsServedHasTheRegistrysRoutesAndNoOthers() {
        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder)) {
            OpenApiSpec served = new OpenApiSpec(SpecDocuments.selfContained(
                    new SpecFileLocation("parley:/spec", "served"), castles.get("/api/openapi.json")));
            List<String> routes = castles.server.registry.routes().stream()
                    .filter(route -> route.path().matches("/api/.*|/health|/ready|/metrics"))
                    .map(ValidRequests::nameOf)
                    .toList();
            assertThat(served.operations()).map(Object::toString).containsExactlyInAnyOrderElementsOf(routes);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyOperationSucceedsAsTheFileSaysAndIsHarmlessToRepeat(DatabaseEngine engine) {
        try (CastleRegistry castles = new CastleRegistry(engine, folder)) {
            Map<String, Request> good = new ValidRequests(castles).byOperation();
            assertThat(good.keySet()).containsExactlyInAnyOrderElementsOf(OPERATIONS);
            good.forEach((operation, plain) -> {
                Request request = ValidatingApiClient.withKey(plain, castles.server.adminToken);
                Response first = ValidatingApiClient.checked(castles.server.url(), request);
                assertThat(first.status())
                        .as("%s: %s", request, first.bodyText())
                        .isBetween(200, 204);
                List<String> once = castles.contents();
                assertThat(ValidatingApiClient.checked(castles.server.url(), request)
                                .status())
                        .as(operation)
                        .isBetween(200, 204);
                assertThat(castles.contents()).as(operation).isEqualTo(once);
            });
        }
    }

    /** An operation that no made-up request gets through to is tested again, with values that exist. */
    @Test
    void everyOperationPassesTheTestsThatAreGeneratedFromTheFile() {
        SpecVerification all;
        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder.resolve("first"))) {
            new ValidRequests(castles);
            all = verifier(castles).build().verify(castles.server.url());
        }
        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder.resolve("second"))) {
            ValidRequests good = new ValidRequests(castles);
            for (OperationResult result : all.results()) {
                if (!result.passed()) {
                    SpecVerifier.Builder again = verifier(castles)
                            .setting("parley.only.operation", result.operation().id());
                    good.valuesOf(result.operation()).forEach(again::param);
                    assertThat(again.build().verify(castles.server.url()).passed())
                            .isEqualTo(1);
                }
            }
        }
    }

    private SpecVerifier.Builder verifier(CastleRegistry castles) {
        return SpecVerifier.builder(ValidatingApiClient.SPEC)
                .header("Authorization", "Bearer " + castles.server.adminToken)
                .param("url", castles.receiverUrl())
                .setting("parley.reportDir", folder.resolve("reports").toString());
    }
}
