package dev.parley.interop;

import static org.assertj.core.api.Assertions.assertThat;

import au.com.dius.pact.consumer.ConsumerPactBuilder;
import au.com.dius.pact.consumer.dsl.DslPart;
import au.com.dius.pact.consumer.dsl.PactDslJsonArray;
import au.com.dius.pact.consumer.dsl.PactDslJsonBody;
import au.com.dius.pact.consumer.dsl.PactDslJsonRootValue;
import au.com.dius.pact.consumer.dsl.PactDslRequestWithoutPath;
import au.com.dius.pact.consumer.dsl.PactDslResponse;
import au.com.dius.pact.core.model.Pact;
import au.com.dius.pact.core.model.PactSpecVersion;
import au.com.dius.pact.core.model.matchingrules.NullMatcher;
import au.com.dius.pact.core.model.matchingrules.TypeMatcher;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.ImportExportLoss;
import dev.parley.interop.internal.importer.FixtureImportResult;
import dev.parley.interop.internal.pact.export.PactFileWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files that Pact JVM writes are imported, and replay must give the same verdicts as Pact's verifier. */
class PactVerdictsTest {
    private final StubProviderServer provider = new StubProviderServer();
    private PactAndParleyVerifiers verifiers;

    @BeforeEach
    void open(@TempDir Path folder) {
        verifiers = new PactAndParleyVerifiers(provider, folder, InteropTestSpecs.OPEN);
    }

    @AfterEach
    void close() {
        provider.close();
    }

    private static PactDslRequestWithoutPath given() {
        return ConsumerPactBuilder.consumer("web")
                .hasPactWith("castles")
                .given("castle exists")
                .uponReceiving("a castle");
    }

    private static PactDslResponse get() {
        return given().path("/castles/42").method("GET").willRespondWith().status(200);
    }

    private static Response json(String body) {
        return Response.of(200).withBody("application/json", body);
    }

    @ParameterizedTest
    @EnumSource(names = {"V2", "V3", "V4"})
    void bothJudgeAlikeByTheRulesOfEveryVersion(PactSpecVersion version) throws IOException {
        DslPart body = new PactDslJsonBody()
                .stringValue("kind", "keep")
                .stringType("door code", "x")
                .stringMatcher("ref", "C-\\d+", "C-1")
                .eachLike("rooms")
                .numberType("size", 3)
                .closeObject()
                .closeArray()
                .asBody()
                .minArrayLike("tags", 2, PactDslJsonRootValue.stringType("old"), 2);
        Pact pact = get().headers(Map.of("X-Region", "Loire"))
                .matchHeader("ETag", "v\\d+", "v1")
                .body(body)
                .toPact();
        Path file = verifiers.written(pact, version);

        assertThat(verifiers.importAndApprove(file).losses()).isEmpty();
        verifiers.assertAgreeOnVariantsOf(
                json("""
                {"kind": "keep", "door code": "y", "ref": "C-77", "rooms": [{"size": 1}, {"size": 2}], "tags": ["a", "b"], "own": 1}
                """).withHeader("X-Region", "Loire").withHeader("ETag", "v9"), file);
    }

    @Test
    void bothJudgeAlikeByTheFinerRulesAndSoDoesAnExportOfThem() throws IOException {
        DslPart body = new PactDslJsonBody()
                .integerType("year", 1519)
                .decimalType("rating", 4.5)
                .booleanType("open", true)
                .includesStr("motto", "a.b")
                .nullValue("ruin")
                .or("heir", "Anne", TypeMatcher.INSTANCE, NullMatcher.INSTANCE)
                .minMaxArrayLike("wings", 1, 2)
                .equalTo("side", "east")
                .eachLike("floors")
                .integerType("n", 1)
                .closeObject()
                .closeArray()
                .closeObject()
                .closeArray();
        Path file = verifiers.written(get().body(body).toPact(), PactSpecVersion.V4);
        Response right = json("""
                {"year": 1, "rating": 2.5, "open": false, "motto": "(a.b)", "ruin": null, "heir": "Paul",
                 "wings": [{"side": "east", "floors": []}, {"side": "east", "floors": [{"n": 5}]}]}
                """);

        assertThat(verifiers.importAndApprove(file).losses()).isEmpty();
        verifiers.assertAgreeOnVariantsOf(right, file);
        verifiers.assertAgreeOnVariantsOf(
                right,
                new PactFileWriter(verifiers.folder().resolve("out"), false)
                        .write(verifiers.fixtures().list(), Optional.empty())
                        .files()
                        .get(0));
    }

    @Test
    void noRuleMeansEquality() throws IOException {
        String body =
                "{\"a\": {\"b\": 1}, \"tags\": [\"x\", \"y\"], \"rooms\": [{\"id\": 1}, {\"id\": 2}], \"none\": [], \"any\": {}}";
        Path file = verifiers.written(get().body(body, "application/json").toPact(), PactSpecVersion.V3);

        verifiers.importAndApprove(file);
        verifiers.assertAgreeOnVariantsOf(json(body), file);
    }

    @Test
    void anArrayAtTheRootHasItsRules() throws IOException {
        Path file = verifiers.written(
                get().body(PactDslJsonArray.arrayMinLike(1)
                                .stringType("name", "x")
                                .closeObject())
                        .toPact(),
                PactSpecVersion.V4);

        verifiers.importAndApprove(file);
        verifiers.assertAgreeOnVariantsOf(json("[{\"name\": \"a\"}, {\"name\": \"b\"}]"), file);
    }

    /** Other languages' libraries rely on cascading and wildcards, which Pact JVM's DSL seldom writes. */
    @Test
    void rulesCascadeAndTheMostSpecificWins() throws IOException {
        Path file = Files.writeString(verifiers.folder().resolve("pact.json"), """
                {"consumer": {"name": "web"}, "provider": {"name": "castles"}, "metadata": {"pactSpecification": {"version": "3.0.0"}},
                 "interactions": [{"description": "a castle", "request": {"method": "GET", "path": "/castles/1"},
                  "response": {"status": 200, "headers": {"Content-Type": "application/json"},
                   "body": {"owner": {"name": "a", "role": "king", "pets": ["x"]}, "codes": {"a": "1", "b": "x"}, "pair": [1, "a"]},
                   "matchingRules": {"body": {
                     "$.owner": {"matchers": [{"match": "type"}]},
                     "$.owner.role": {"matchers": [{"match": "equality"}]},
                     "$.codes.*": {"matchers": [{"match": "regex", "regex": "[0-9]+"}]},
                     "$.codes.b": {"matchers": [{"match": "type"}]},
                     "$.pair[1]": {"matchers": [{"match": "type"}]}}}}}]}
                """);

        verifiers.importAndApprove(file);
        verifiers.assertAgreeOnVariantsOf(json("""
                {"owner": {"name": "b", "role": "king", "pets": ["y", "z"]}, "codes": {"a": "22", "b": "y"}, "pair": [1, "b"]}
                """), file);
    }

    @ParameterizedTest
    @EnumSource(names = {"V2", "V3", "V4"})
    void bothSendTheSameRequestAndCompareText(PactSpecVersion version) throws IOException {
        Pact pact = given().path("/castles/Château d'If")
                .method("PUT")
                .encodedQuery("q=a%20%26%20b%3D%C3%A9&tag=x&tag=y")
                .headers(Map.of("X-Tenant", "t1"))
                .body("{\"name\":\"é\"}", "application/json; charset=UTF-8")
                .willRespondWith()
                .status(200)
                .body("saved", "text/plain")
                .toPact();
        Path file = verifiers.written(pact, version);
        verifiers.importAndApprove(file);

        provider.response = Response.of(200).withBody("text/plain", "saved");
        assertThat(List.of(verifiers.pactPasses(file), verifiers.parleyPasses()))
                .containsOnly(true);
        assertThat(provider.requests).hasSize(2).allSatisfy(request -> {
            assertThat(PercentEncoding.decode(request.path())).isEqualTo("/castles/Château d'If");
            assertThat(request.query("q")).containsExactly("a & b=é");
            assertThat(request.query("tag")).containsExactly("x", "y");
            assertThat(request.headers().first("X-Tenant")).hasValue("t1");
            assertThat(Json.parse(request.body()).path("name").asText()).isEqualTo("é");
        });
        provider.response = Response.of(200).withBody("text/plain", "lost");
        assertThat(List.of(verifiers.pactPasses(file), verifiers.parleyPasses()))
                .containsOnly(false);
    }

    @ParameterizedTest
    @EnumSource(names = {"V3", "V4"})
    void aStateKeepsItsParametersAndItsValuesReachTheRequest(PactSpecVersion version) throws IOException {
        Pact pact = ConsumerPactBuilder.consumer("web")
                .hasPactWith("castles")
                .given("castle exists", Map.of("name", "Keep"))
                .uponReceiving("a castle")
                .pathFromProviderState("/castles/${key}", "/castles/42")
                .method("PUT")
                .body(new PactDslJsonBody().valueFromProviderState("id", "${ownerId}", 5))
                .willRespondWith()
                .status(204)
                .toPact();
        Path file = verifiers.written(pact, version);
        provider.response = Response.of(204);
        provider.stateValues = "{\"key\": \"k7\", \"ownerId\": 9}";

        assertThat(verifiers.importAndApprove(file).losses()).isEmpty();
        assertThat(List.of(verifiers.pactPasses(file), verifiers.parleyPasses()))
                .containsOnly(true);
        assertThat(provider.requests)
                .extracting(request -> request.path() + request.bodyText())
                .containsExactly("/castles/k7{\"id\":9}", "/castles/k7{\"id\":9}");
        assertThat(provider.states)
                .isNotEmpty()
                .allSatisfy(
                        state -> assertThat(state.at("/params/name").asText()).isEqualTo("Keep"));
    }

    @ParameterizedTest
    @EnumSource(names = {"V3", "V4"})
    void bytesComeThrough(PactSpecVersion version) {
        byte[] image = {(byte) 0x89, 'P', 'N', 'G', 0, (byte) 0xFF};
        FixtureImportResult result = verifiers.importAndApprove(
                verifiers.written(get().withBinaryData(image, "image/png").toPact(), version));

        assertThat(result.added().get(0).response().body()).isEqualTo(image);
        assertThat(result.losses())
                .extracting(ImportExportLoss::reason)
                .containsExactly("body: its bytes are not compared.");
    }

    @Test
    void eachRuleThatIsWeakenedIsListed() {
        DslPart body = new PactDslJsonBody()
                .date("opened", "yyyy-MM-dd")
                .stringMatcher("code", "(?i)abc", "ABC")
                .unorderedArray("flags")
                .string("a")
                .string("b")
                .closeArray()
                .asBody()
                .arrayContaining("rooms")
                .object()
                .stringType("name", "hall")
                .closeObject()
                .closeArray()
                .asBody()
                .object("prices")
                .eachValueLike("adult", PactDslJsonRootValue.numberType(5))
                .closeObject();
        FixtureImportResult result = verifiers.importAndApprove(
                verifiers.written(get().body(body).successStatus().toPact(), PactSpecVersion.V4));

        assertThat(result.losses())
                .extracting(loss -> Text.before(loss.reason(), ':'))
                .containsExactlyInAnyOrder(
                        "$.opened", "$.code", "$.flags", "$.rooms", "$.prices", "status", "response");
        provider.response = json(
                "{\"opened\": \"2020-01-01\", \"code\": \"abc\", \"flags\": [\"b\", \"a\"], \"rooms\": [1, \"x\"], \"prices\": {\"child\": 1}}");
        assertThat(verifiers.parleyPasses()).isTrue();
    }
}
