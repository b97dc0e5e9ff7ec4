package dev.parley.interop.internal.infer;

import static dev.parley.interop.internal.infer.HarFileBuilder.API;
import static dev.parley.interop.internal.infer.HarFileBuilder.DEFAULT_OPTIONS;
import static dev.parley.interop.internal.infer.HarFileBuilder.json;
import static dev.parley.interop.internal.infer.HarFileBuilder.operation;
import static dev.parley.interop.internal.infer.HarFileBuilder.request;
import static dev.parley.interop.internal.infer.HarFileBuilder.response;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InferencePrivacyTest {
    /** A secret that does not look like one. */
    private static final String PLAIN = "horsebatterystaple";

    @TempDir
    Path folder;

    static Stream<Arguments> waysToLearnASecret() {
        Request get = request("GET /session", "");
        return Stream.of(
                Arguments.of(get.withHeader("Authorization", "Bearer " + PLAIN), response(204, "")),
                Arguments.of(get.withHeader("Authorization", PLAIN), response(204, "")),
                Arguments.of(
                        get.withHeader(
                                "Authorization",
                                "Basic " + Base64.getEncoder().encodeToString(("ann:" + PLAIN).getBytes(UTF_8))),
                        response(204, "")),
                Arguments.of(get.withHeader("X-Shop-Key", PLAIN), response(204, "")),
                Arguments.of(get.withHeader("Cookie", "a=b; JSESSIONID=" + PLAIN), response(204, "")),
                Arguments.of(get, response(204, "").withHeader("Set-Cookie", "connect.sid=" + PLAIN + "; HttpOnly")),
                Arguments.of(request("GET /session?access_token=" + PLAIN, ""), response(204, "")),
                Arguments.of(request("POST /session", "{'user':{'newPassword':'" + PLAIN + "'}}"), response(204, "")),
                Arguments.of(
                        Request.of("POST", "/session")
                                .withBody("application/x-www-form-urlencoded", "client_secret=" + PLAIN),
                        response(204, "")),
                Arguments.of(get, response(200, "{'refresh_tokens':['" + PLAIN + "']}")));
    }

    @ParameterizedTest
    @MethodSource("waysToLearnASecret")
    void aSecretOfOneCallShowsNowhereWhateverEchoesIt(Request request, Response response) {
        for (String origin : List.of(API, "https://login.example")) {
            HarFileBuilder recording = echoing(PLAIN);
            recording.entry(origin, request, response);

            assertThat(Json.compact(recording.spec()) + recording.assumptions())
                    .doesNotContain(PLAIN)
                    .contains("Chambord");
        }
    }

    @Test
    void theSameWordShowsIfNothingMarksIt() {
        assertThat(Json.compact(echoing(PLAIN).spec())).contains(PLAIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln",
                "kJhGfDsAqWeRtYuIoPmNbVcX",
                "9f86d081884c7d659a2feaa0c55ad015",
                "sk_test_4eC39HqLyjWDarjt",
                "3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b",
                "4111111111111111",
                "ann@castles.test"
            })
    void whatLooksLikeATokenShowsNowhere(String token) {
        HarFileBuilder recording = echoing(token);

        assertThat(Json.compact(recording.spec()) + recording.assumptions())
                .doesNotContain(token)
                .contains("Chambord");
    }

    private HarFileBuilder echoing(String text) {
        return new HarFileBuilder(folder)
                .get("/links/" + text, "{}")
                .get("/search?q=" + text + "&" + text, "[]")
                .get(
                        "/castles/1",
                        "{'name':'Chambord','a':'%s','b':'see %s now','c':{'%s':1},'d':['https://castles.example/x?y=%s']}"
                                .formatted(text, text, text, text));
    }

    @Test
    void whatItsNameMarksGivesWayToAStandInOfItsType() {
        JsonNode spec = new HarFileBuilder(folder).get("/users/1", """
                {'pin':1234,'password':'abc','phone':'555','credentials':{'user':'ann','fresh':true},'contact':'ann@castles.test',
                 'fields':[{'name':'secret','value':'xyz'}],'raw':'user=ann&pass=abc','role':'keeper'}""").spec();

        assertThat(operation(spec, "GET /users/{userId}").path("responses").findPath("example"))
                .isEqualTo(json("""
                {'pin':0,'password':'redacted','phone':'redacted','credentials':{'user':'redacted','fresh':true},'contact':'user@example.com',
                 'fields':[{'name':'secret','value':'redacted'}],'raw':'redacted','role':'keeper'}"""));
        assertThat(spec.at("/components/schemas/User/properties/password/format")
                        .asText())
                .isEqualTo("password");
    }

    @Test
    void aCodeInAPathAndAllOfASecretResourceAreNotShown() {
        JsonNode spec = new HarFileBuilder(folder)
                .get("/verify/738291", "")
                .get("/secrets/1", "{'value':'" + PLAIN + "'}")
                .get("/castles/5521", "")
                .spec();

        assertThat(Json.compact(spec)).doesNotContain("738291", PLAIN).contains("5521");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'key':'dbPassword'", "'key':'dbPassword2x','type':'secret'"})
    void aPostmanVariableThatIsNamedOrMarkedAsSecretIsNotShown(String variable) {
        Path collection = HarFileBuilder.write(
                folder.resolve("c.json"),
                ("{'info':{},'variable':[{" + variable + ",'value':'" + PLAIN
                                + "'}],'item':[{'request':'https://a.example/b?c=" + PLAIN + "&d=Chambord'}]}")
                        .replace('\'', '"'));

        assertThat(Json.compact(
                        SpecInference.infer(HarFileBuilder.traffic(Optional.empty(), collection), DEFAULT_OPTIONS)))
                .doesNotContain(PLAIN)
                .contains("Chambord");
    }

    @ParameterizedTest
    @ValueSource(strings = {"curl -u admin:Hunter2 x", "https://admin:Hunter2@a.example", "Password: Hunter2"})
    void aPasswordInADescriptionIsNotShown(String text) {
        Path collection = HarFileBuilder.write(
                folder.resolve("c.json"),
                ("{'info':{},'item':[{'request':{'url':'https://a.example/b','description':'Token: any. " + text
                                + "'}}]}")
                        .replace('\'', '"'));

        assertThat(Json.compact(
                        SpecInference.infer(HarFileBuilder.traffic(Optional.empty(), collection), DEFAULT_OPTIONS)))
                .contains("Token: any. " + text.replace("Hunter2", "[redacted]"));
    }

    @Test
    void aNameThatTheUserListsIsSecretToo() {
        Path file = new HarFileBuilder(folder)
                .get("/castles/1", "{'motto':'" + PLAIN + "','again':'" + PLAIN + "'}")
                .file();
        ProjectContext project = ProjectContext.ofProcess()
                .overriddenBy(key -> Optional.of("motto").filter(name -> key.equals("parley.redact")));

        assertThat(Json.compact(SpecInference.infer(
                        RecordedApiTraffic.read(
                                new RecordedApiTraffic.Sources(List.of(file), "", List.of(), project),
                                Optional.empty()),
                        DEFAULT_OPTIONS)))
                .contains("example")
                .doesNotContain(PLAIN);
    }
}
