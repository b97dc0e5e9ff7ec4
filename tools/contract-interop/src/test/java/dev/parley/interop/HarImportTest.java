package dev.parley.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.ImportExportLoss;
import dev.parley.interop.internal.importer.FixtureImportResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarImportTest {
    private static final String API = "https://eu.castles.example/v1";
    private static final String CASTLE = "{\"id\":1,\"name\":\"Château\",\"kind\":\"keep\"}";

    @TempDir
    Path folder;

    private static ObjectNode entry(String method, String url, int status, String body) {
        ObjectNode entry = Json.object();
        entry.putObject("request").put("method", method).put("url", url).putArray("headers");
        ObjectNode response = entry.putObject("response").put("status", status);
        response.putArray("headers");
        response.putObject("content")
                .put("size", body.length())
                .put("mimeType", "application/json")
                .put("text", body);
        return header(entry, "response", "etag", "v1");
    }

    private static ObjectNode castle(String base) {
        return entry("GET", base + "/castles/1", 200, CASTLE);
    }

    private static ObjectNode header(ObjectNode entry, String message, String name, String value) {
        ((ArrayNode) entry.at("/" + message + "/headers"))
                .addObject()
                .put("name", name)
                .put("value", value);
        return entry;
    }

    private static ObjectNode login(String postData, String answer) {
        ObjectNode entry = entry("POST", API + "/sessions", 200, answer);
        ((ObjectNode) entry.path("request")).set("postData", Json.parse(postData));
        return entry;
    }

    private Path har(ObjectNode... entries) throws IOException {
        ObjectNode har = Json.object();
        har.putObject("log").put("version", "1.2").putArray("entries").addAll(List.of(entries));
        return Files.writeString(folder.resolve("web.har"), Json.pretty(har));
    }

    private TestFixtureImport importer() {
        return TestFixtureImport.against(InteropTestSpecs.STRICT)
                .setting("parley.store", folder.resolve("contracts").toString())
                .provider("castles");
    }

    @Test
    void aBrowsersEntryBecomesOneDraftHoweverOftenItIsSeen() throws IOException {
        ObjectNode entry =
                header(castle("https://EU.castles.example:443/v1"), "request", ":authority", "eu.castles.example");
        header(entry, "response", ":status", "200");
        header(entry, "response", "content-encoding", "br");
        header(entry, "response", "set-cookie", "a=1\nb=2");
        header(entry, "response", "x-request-id", "1");
        ((ObjectNode) entry.at("/response/content"))
                .put("encoding", "base64")
                .put("text", Base64.getEncoder().encodeToString(CASTLE.getBytes(UTF_8)));

        FixtureImportResult result = importer().read(har(entry, castle(API)));

        assertThat(result.losses()).isEmpty();
        assertThat(result.added()).singleElement().satisfies(fixture -> {
            assertThat(fixture.source()).isEqualTo(Fixture.Source.MANUAL);
            assertThat(fixture.request()).isEqualTo(Request.of("GET", "/castles/1"));
            assertThat(fixture.response())
                    .isEqualTo(Response.of(200).withHeader("etag", "v1").withBody("application/json", CASTLE));
        });
        assertThat(importer().read(har(entry)).existing()).isEqualTo(result.added());
    }

    @Test
    void whatIsNotTheProvidersOrNotWholeIsListed() throws IOException {
        ObjectNode hollow = castle(API);
        ((ObjectNode) hollow.at("/response/content")).remove("text");

        FixtureImportResult result = importer()
                .read(har(
                        castle(API),
                        castle("https://ads.example/v1"),
                        castle("https://ads.example/hook/T0P-S3CRET"),
                        entry("GET", "data:image/png;base64,AA==", 200, ""),
                        entry("GET", API + "/app.js?key=T0P-S3CRET", 200, ""),
                        entry("GET", API + "/castles/2", 304, ""),
                        entry("GET", API + "/castles/3", 0, ""),
                        entry("GET", API + "/castles/4", 200, "{}"),
                        hollow));

        assertThat(result.added()).hasSize(1);
        assertThat(result.losses())
                .filteredOn(loss -> loss.kind() == ImportExportLoss.Kind.LEFT_OUT)
                .hasSize(3);
        assertThat(result.losses())
                .hasSize(7)
                .asString()
                .contains(
                        "2 requests to ads.example",
                        "data:",
                        "GET /v1/app.js",
                        "cache",
                        "no response",
                        "$.name",
                        "response body is missing")
                .doesNotContain("S3CRET");
    }

    @Test
    void aSecretIsHiddenWhicheverEntryGivesItAway() throws IOException {
        String answer =
                "{\"ticket\": \"tkt\\/S3CRET-bearer\", \"sid\": \"S3CRET-cookie\", \"refresh_token\": \"S3CRET-refresh\", \"jwt\": \"eyJhbGciS3CRET.eyJzdWIi.c2ln\", \"user\": \"anne\"}";
        ObjectNode later = header(
                castle("https://anne:S3CRET@eu.castles.example/v1"),
                "request",
                "authorization",
                "Bearer tkt/S3CRET-bearer");
        ObjectNode elsewhere =
                header(castle("https://other.example"), "request", "cookie", "theme=dark; sid=S3CRET-cookie");

        FixtureImportResult result = importer().read(har(login("""
                {"mimeType": "application/json", "text": "{\\"user\\": \\"anne\\", \\"pin\\": \\"S3CRET-pin\\"}"}""", answer), later, elsewhere));

        assertThat(result.added())
                .hasSize(2)
                .allSatisfy(fixture ->
                        assertThat(fixture.toJson()).doesNotContain("S3CRET").doesNotContainIgnoringCase("proxy"));
        assertThat(result.added().get(0).response().bodyText()).contains("anne");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "multipart/form-data; boundary=x"})
    void aFormMayComeAsItsFields(String type) throws IOException {
        FixtureImportResult result = importer()
                .read(har(login(
                        "{\"mimeType\": \"" + type
                                + "\", \"params\": [{\"name\": \"user\", \"value\": \"a & b\"}, {\"name\": \"pin\", \"value\": \"S3CRET\"}]}",
                        "{}")));

        assertThat(result.added())
                .singleElement()
                .satisfies(fixture ->
                        assertThat(fixture.toJson()).contains("a & b").doesNotContain("S3CRET"));
    }

    @Test
    void aHostOutsideTheSpecIsTakenOnlyIfItIsTheOneCandidateOrIsNamed() throws IOException {
        assertThat(importer().read(har(castle("http://localhost:8080"))).added())
                .hasSize(1);

        Path two = har(castle("http://localhost:8080"), entry("GET", "http://staging/castles/2", 200, CASTLE));
        assertThatThrownBy(() -> importer().read(two))
                .hasMessageContainingAll("localhost:8080, staging", "the option \"host\"");
        assertThatThrownBy(() -> importer().hosts("stagin").read(two)).hasMessageContaining("no request to stagin.");
        assertThat(importer().hosts("staging").read(two).added())
                .extracting(fixture -> fixture.request().path())
                .containsExactly("/castles/2");
    }

    @Test
    void aMalformedFileChangesNothing() throws IOException {
        ObjectNode broken = castle(API);
        ((ObjectNode) broken.at("/response/content")).put("encoding", "base64");
        Path file = har(castle(API), broken);

        assertThatThrownBy(() -> importer().read(file))
                .isInstanceOf(ParleyException.class)
                .hasMessageMatching(".*web.har:\\d+: \"text\" must be base64.*");
        Files.writeString(file, Files.readString(file).substring(0, 600));
        assertThatThrownBy(() -> importer().read(file))
                .isInstanceOf(ParleyException.class)
                .hasMessageMatching(".*web.har:\\d+: .*");
        assertThat(folder.resolve("contracts")).doesNotExist();
    }

    @Test
    void entriesOnOneLineAreToldApartAndASecretInAPathIsNotShown() throws IOException {
        Path file = har(castle(API), entry("GET", API + "/castles/3", 0, ""), entry("GET", API + "/castles/4", 0, ""));
        Files.writeString(file, Files.readString(file).replace("\n", ""));

        assertThat(importer().read(file).losses())
                .extracting(loss -> loss.subject().replaceFirst(".*web.har", ""))
                .containsExactly(":1 entry 2, GET /v1/castles/3", ":1 entry 3, GET /v1/castles/4");
        assertThat(importer().setting("parley.redact", "id").read(file).losses())
                .hasSize(2)
                .allMatch(loss -> loss.subject().endsWith("GET /castles/{id}"));
    }

    @Test
    void aFileSavedAsUtf16GivesTheSameFixture() throws IOException {
        Path file = har(castle(API));
        List<Fixture> added = importer().read(file).added();

        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), StandardCharsets.UTF_16);

        assertThat(importer().read(file).existing()).hasSize(1).isEqualTo(added);
    }
}
