package dev.parley.interop.internal.infer;

import static dev.parley.interop.internal.infer.HarFileBuilder.json;
import static dev.parley.interop.internal.infer.HarFileBuilder.keys;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferredPathsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /castles/42/rooms/7 | /castles/{castleId}/rooms/{roomId}
            /categories/3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b | /categories/{categoryId}
            /addresses/507f1f77bcf86cd799439011 | /addresses/{addressId}
            /customers/cus_NffrFeUfNV2Hib | /customers/{customerId}
            /people/ann%40castles.example | /people/{email}
            /reports/2024-05-01 | /reports/{date}
            /invoices/17.pdf | /invoices/{invoiceId}.pdf
            /jobs/17:cancel | /jobs/{jobId}:cancel
            /tiles/3/4/5 | /tiles/{tileId}/{id}/{id2}
            /oauth2/s3/i18n | /oauth2/s3/i18n
            /pet/findByStatus | /pet/findByStatus
            /st%C3%A4dte/1 | /st%C3%A4dte/{stadteId}
            /castles/ | /castles/
            / | /
            """)
    void aPieceThatLooksLikeAValueBecomesAVariableNamedAfterItsCollection(String path, String template) {
        assertThat(keys(new HarFileBuilder(folder).get(path, "{}").spec().path("paths")))
                .containsExactly(template);
    }

    @Test
    void aWordIsAVariableWhenABodyHasItAsAKey() {
        JsonNode spec = new HarFileBuilder(folder)
                .get("/user/ann", "{'username':'ann'}")
                .call("DELETE /user/bob", "", 204, "")
                .get("/user/login", "{'ok':true}")
                .get("/user/me", "{'username':'ann'}")
                .get("/orders/pending", "[{'status':'pending'}]")
                .spec();

        assertThat(keys(spec.path("paths")))
                .containsExactly("/orders/pending", "/user/login", "/user/me", "/user/{username}");
        assertThat(keys(spec.path("paths").path("/user/{username}"))).containsExactly("get", "delete");
    }

    @Test
    void wordsThatGetTheSameFieldsAreAVariableButCollectionsAreNot() {
        HarFileBuilder recording =
                new HarFileBuilder(folder).get("/cities/paris", "{'a':1,'b':2}").get("/cities/rome", "{'a':3,'b':4}");
        Stream.of("users", "orders", "rooms").forEach(name -> recording.get("/admin/" + name, "{'data':[],'total':0}"));

        assertThat(keys(recording.spec().path("paths")))
                .containsExactly("/admin/orders", "/admin/rooms", "/admin/users", "/cities/{cityId}");
    }

    @Test
    void theUsersTemplateWinsInBothDirections() {
        HarFileBuilder recording =
                new HarFileBuilder(folder).get("/repos/ann/keep", "{}").get("/errors/404", "{}");

        assertThat(keys(recording
                        .spec(with("/repos/{owner}/{repo}", "/errors/404"))
                        .path("paths")))
                .containsExactly("/errors/404", "/repos/{owner}/{repo}");
        assertThatThrownBy(() -> recording.spec(with("/repo/{x}")))
                .hasMessageStartingWith("No call matches the path template /repo/{x}.");
        assertThatThrownBy(() -> recording.spec(with("repos/{x"))).hasMessageContaining("is not a path template");
    }

    private static SpecInferenceOptions with(String... paths) {
        return new SpecInferenceOptions("", OutputSchemaDialect.OPENAPI_3_1, List.of(paths), true);
    }

    @Test
    void aSharedVersionIsTheServersAndOperationsAreNamedForWhatTheyDo() {
        JsonNode spec = new HarFileBuilder(folder)
                .get("/api/v2/castles", "[]")
                .call("POST /api/v2/castles", "{}", 201, "")
                .get("/api/v2/castles/1", "{}")
                .call("PATCH /api/v2/castles/1", "{}", 204, "")
                .get("/api/v2/castles/1/rooms", "{'items':[]}")
                .call("POST /api/v2/castles/1/uploadImage", "", 204, "")
                .get("/api/v2/users/me", "{}")
                .spec();

        assertThat(spec.path("servers")).isEqualTo(json("[{'url':'https://castles.example/api/v2'}]"));
        assertThat(spec.findValuesAsText("operationId"))
                .containsExactly(
                        "listCastles",
                        "createCastle",
                        "getCastle",
                        "patchCastle",
                        "listCastleRooms",
                        "uploadCastleImage",
                        "getCurrentUser");
    }
}
