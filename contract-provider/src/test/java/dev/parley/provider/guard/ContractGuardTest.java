package dev.parley.provider.guard;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractGuardTest {
    record Note(String text, int pages) {}

    private static final Response NOTE = Response.of(200).withBody("application/json", "{\"text\": \"Milk\"}");

    private final ContractGuard guard = ContractGuard.of("notes.yaml");

    @Test
    void whatAHandlerReturnsIsCheckedWithNoServer() {
        Request request = Request.of("GET", "/notes/7");
        Response response = NOTE;

        ContractGuard guard = ContractGuard.of("notes.yaml");
        guard.check("getNote", 200, new Note("Milk", 1));
        guard.check(request, response);

        guard.check("getNote", 404, Map.of());
        assertThatThrownBy(() -> guard.check("getNote", 200, Map.of("pages", 1)))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                The 200 response of GET /notes/{id} breaks notes.yaml
                  $.text  expected a string, but it is missing  (notes.yaml:49, required)""");
        assertThatThrownBy(() -> guard.check("getNote", 200, null)).hasMessageContaining("missing-body");
        assertThatThrownBy(() -> guard.check("getNote", Response.of(500))).hasMessageContaining("expected 200 or 404");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/notes/seven", "/private", "/elsewhere"})
    void aBadRequestMustBeRefused(String path) {
        guard.check(Request.of("GET", path), Response.of(400));

        assertThatThrownBy(() -> guard.check(Request.of("GET", path), NOTE))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("but should return a 4xx");
    }

    @Test
    void aRefusalMustStillFitItsOwnDescription() {
        assertThatThrownBy(() -> guard.check(
                        Request.of("GET", "/notes/seven"), Response.of(404).withBody("text/html", "<p>")))
                .hasMessageContaining("media-type");
    }

    @Test
    void textIsJsonUnlessTheSchemaIsAStringAndANullIsANull() {
        record Draft(String text, @Nullable Integer pages) {}
        Spec ofAString = Spec.parse("""
                openapi: 3.1.0
                paths: {/motto: {get: {responses: {200: {content: {application/json: {schema: {type: string}}}}}}}}
                """);

        guard.check("getNote", 200, "{\"text\": \"Milk\"}");
        ContractGuard.of(ofAString).check("GET /motto", 200, "{}");

        assertThatThrownBy(() -> guard.check("getNote", 200, "{}")).hasMessageContaining("$.text");
        assertThatThrownBy(() -> guard.check("getNote", 200, "Milk")).hasMessageContaining("syntax");
        assertThatThrownBy(() -> guard.check("getNote", 200, new Draft("Milk", null)))
                .hasMessageContaining("$.pages");
    }

    @Test
    void copiesLowerRulesLeavePathsAloneAndTakeABasePath() {
        guard.warnOn("format").warnOn("credentials").check(Request.of("GET", "/private"), NOTE);
        guard.exclude("/health/**", "/*.ico").check(Request.of("GET", "/health"), NOTE);
        guard.exclude("**/*.ico").check(Request.of("GET", "/a/b/c.ico"), NOTE);
        guard.setting("parley.basePath", "/app/").check(Request.of("GET", "/app/notes/7"), NOTE);

        assertThatThrownBy(() -> guard.exclude("/health/**", "/*.ico").check(Request.of("GET", "/healthy/a.ico"), NOTE))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> guard.exclude("health"))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("slash");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30})
    void anEchoedCredentialIsNotShownHoweverLong(int repeats) {
        String token = "t0ken-of-mine".repeat(repeats);
        Response echo =
                Response.of(200).withBody("application/json", "{\"text\": \"ok\", \"pages\": \"" + token + "\"}");

        assertThatThrownBy(() ->
                        guard.check(Request.of("GET", "/private").withHeader("Authorization", "Bearer " + token), echo))
                .hasMessageContaining("$.pages")
                .hasMessageNotContaining("t0ken");
    }
}
