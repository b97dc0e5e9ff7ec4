package dev.parley.provider.guard;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.equalTo;

import dev.parley.http.Response;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.provider.RawServer;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.spec.Spec;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestAssuredGuardTest {
    private final RawServer server = new RawServer();

    @BeforeEach
    void serve() {
        server.responds(request -> RawServer.json(200, "{\"text\": \"Milk\"}"));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void aValidExchangePassesAndItsBodyCanStillBeRead() throws IOException {
        String url = server.url();

        given().filter(RestAssuredGuard.of("notes.yaml"))
                .get(url + "/notes/7")
                .then()
                .body("text", equalTo("Milk"));

        assertThat(guarded().get("/notes/{id}", 7).asInputStream().readAllBytes())
                .asString()
                .contains("Milk");
    }

    @Test
    void aBadResponseFailsTheTestEvenIfCompressed() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("{\"text\": 5}".getBytes(UTF_8));
        }
        server.responds(request -> Response.of(200)
                .withBody("application/json", packed.toByteArray())
                .withHeader("Content-Encoding", "gzip"));

        assertThatThrownBy(() -> guarded().get("/notes/7"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("$.text");
    }

    @Test
    void eachWayToGiveABodyIsChecked(@TempDir Path folder) {
        List<Function<String, RequestSpecification>> ways = List.of(
                text -> guarded().contentType("application/json").body(Map.of("text", text)),
                text -> guarded()
                        .contentType("application/json")
                        .body(json(text).getBytes(UTF_8)),
                text -> guarded().contentType("application/json").body(file(folder, json(text))),
                text -> guarded().formParam("text", text).formParam("pages", 2),
                text -> guarded().param("text", text),
                text -> guarded().multiPart("text", text).multiPart("pages", "2"));

        assertThat(ways).allSatisfy(way -> {
            way.apply("Milk & eggs").post("/notes");
            assertThatThrownBy(() -> way.apply("M").post("/notes")).hasMessageContaining("min-length");
        });
    }

    @Test
    void whatTheFilterCannotSeeIsNoViolation() {
        guarded().auth().oauth2("token").get("/private");
        guarded()
                .contentType("application/json")
                .body(new ByteArrayInputStream(json("Milk").getBytes(UTF_8)))
                .post("/notes");

        assertThatThrownBy(() -> guarded().get("/private")).hasMessageContaining("credentials");
        assertThatThrownBy(() -> guarded()
                        .queryParam("copies", 4)
                        .formParam("text", "Milk")
                        .post("/notes"))
                .hasMessageContaining("copies");
    }

    @Test
    void aValidExchangeAddsToCoverage() {
        Spec spec = Spec.parse(
                "{openapi: 3.1.0, paths: {/a: {get: {responses: {200: {content: {application/json: {}}}, 404: {}}}}}}");
        RestAssuredGuard filter = RestAssuredGuard.of(ContractGuard.of(spec).setting("parley.minCoverage", "1"));

        given().filter(filter).get(server.url() + "/a");

        ProjectContext project = ProjectContext.ofProcess()
                .overriddenBy(key ->
                        Optional.ofNullable(Map.of("parley.minCoverage", "1").get(key)));
        assertThat(TestResultCollector.ofGuards(OpenApiSpec.of(spec), project)
                        .report()
                        .coverage()
                        .reached())
                .isEqualTo(1);
    }

    private RequestSpecification guarded() {
        return given().baseUri(server.url()).filter(RestAssuredGuard.of("notes.yaml"));
    }

    private static String json(String text) {
        return "{\"text\": \"" + text + "\"}";
    }

    private static File file(Path folder, String text) {
        try {
            return Files.writeString(folder.resolve("note.json"), text).toFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
