package dev.parley.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.ImportExportLoss;
import dev.parley.interop.internal.importer.FixtureImportResult;
import dev.parley.interop.internal.pact.export.PactFileWriter;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PactImportTest {
    private static final String GET = "\"request\": {\"method\": \"get\", \"path\": \"/v1/castles/42\"}";
    private static final String NAMED = GET + ", \"response\": {\"status\": 200, \"body\": {\"name\": \"Keep\"}}";

    @TempDir
    Path folder;

    private Path pact(String name, String provider, String... interactions) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "{\"consumer\": {\"name\": \"web\"}, \"provider\": {\"name\": \"" + provider
                        + "\"}, \"interactions\": [\n"
                        + Stream.of(interactions)
                                .map(one -> "{\"description\": \"one\", " + one + "}")
                                .collect(Collectors.joining(",\n"))
                        + "]}");
    }

    private TestFixtureImport into(Spec spec) {
        return TestFixtureImport.against(spec)
                .setting("parley.store", folder.resolve("contracts").toString());
    }

    private FixtureImportResult read(String... interactions) throws IOException {
        return into(InteropTestSpecs.STRICT).read(pact("pact.json", "castles", interactions));
    }

    @Test
    void anExampleIsMadeWholeButExpectsNoMoreThanItDid() throws IOException {
        Fixture fixture = read(GET + """
                , "response": {"body": {"kind": "string"}, "matchingRules": {"$.body.kind": {"match": "type"}}}""").added().get(0);

        assertThat(fixture.expects()).isEqualTo(Map.of("$.kind", "a string"));
        assertThat(fixture.response().bodyText()).contains("\"id\"", "\"name\"").containsPattern("keep|palace");
        assertThat(List.<Object>of(
                        fixture.status(),
                        fixture.source(),
                        fixture.consumer(),
                        fixture.request().target()))
                .isEqualTo(List.<Object>of(Fixture.Status.DRAFT, Fixture.Source.CONSUMER, "web", "/castles/42"));
        assertThat(HttpPayload.of(StoredFixture.of(fixture)).credentials()).containsExactly("header authorization");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"request\": {\"path\": \"/v1/moats\"}, \"response\": {}",
                "\"request\": {\"path\": \"/v1/castles/x\"}, \"response\": {}",
                GET + ", \"response\": {\"status\": 500}",
                GET + ", \"response\": {\"body\": {\"kind\": \"hut\"}}",
                GET
                        + ", \"response\": {\"body\": {\"id\": \"1\"}, \"matchingRules\": {\"$.body.id\": {\"match\": \"type\"}}}",
                GET + ", \"response\": {\"headers\": {\"Content-Type\": \"application/json\"}, \"body\": \"{oops\"}",
                "\"type\": \"Asynchronous/Messages\", \"contents\": {}"
            })
    void whatBreaksTheSpecOrIsNotHttpIsLeftOutAndTheRestComesIn(String interaction) throws IOException {
        FixtureImportResult result = read(NAMED, interaction);

        assertThat(result.added()).hasSize(1);
        assertThat(result.losses()).singleElement().satisfies(loss -> {
            assertThat(loss.kind()).isEqualTo(ImportExportLoss.Kind.LEFT_OUT);
            assertThat(loss.subject()).endsWith("pact.json:3 \"one\"");
        });
    }

    @Test
    void aRefusedRequestMayBeWrong() throws IOException {
        List<Fixture> added = read(
                        "\"request\": {\"path\": \"/v1/castles/x\"}, \"response\": {\"status\": 400}",
                        GET + ", \"response\": {\"status\": 401}")
                .added();

        assertThat(added)
                .extracting(StoredFixture::of)
                .allMatch(stored -> HttpPayload.of(stored).isInvalidOnPurpose())
                .extracting(stored -> HttpPayload.of(stored).hadCredentials())
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"providerState\": \"s\", \"request\": {\"method\": \"put\", \"path\": \"/castles/1\", \"query\": \"q=a+b&tag=1&tag=2\", \"headers\": {\"x-tenant\": \"t\"}, \"body\": {\"a\": 1}}",
                "\"provider_state\": \"s\", \"request\": {\"method\": \"PUT\", \"path\": \"/castles/1\", \"query\": {\"q\": \"a b\", \"tag\": [1, 2]}, \"headers\": {\"X-Tenant\": [\"t\"]}, \"body\": \"{\\\"a\\\": 1}\"}",
                "\"type\": \"Synchronous/HTTP\", \"providerStates\": [{\"name\": \"s\"}], \"request\": {\"method\": \"PUT\", \"path\": \"/castles/1\", \"query\": {\"q\": [\"a b\"], \"tag\": [\"1\", \"2\"]}, \"headers\": {\"X-Tenant\": \"t\"}, \"body\": {\"content\": \"eyJhIjoxfQ==\", \"encoded\": \"base64\", \"contentType\": \"application/json\"}}",
                "\"type\": \"Synchronous/HTTP\", \"providerStates\": \"s\", \"request\": {\"method\": \"PUT\", \"path\": \"/castles/1\", \"query\": \"?q=a%20b&tag=1&tag=2\", \"headers\": {\"X-Tenant\": \"t\"}, \"body\": {\"content\": \"{\\\"a\\\":1}\", \"encoded\": \"JSON\"}}"
            })
    void everySpellingGivesTheSameRequest(String interaction) throws IOException {
        Fixture fixture = into(InteropTestSpecs.OPEN)
                .read(pact("pact.json", "castles", interaction + ", \"response\": {\"status\": 204}"))
                .added()
                .get(0);

        assertThat(fixture.states()).containsExactly(Fixture.State.of("s"));
        assertThat(fixture.request())
                .isEqualTo(Request.of("PUT", "/castles/1?q=a%20b&tag=1&tag=2")
                        .withHeader("X-Tenant", "t")
                        .withBody("application/json", "{\"a\":1}"));
    }

    @Test
    void importingAgainChangesNothingAndNamesWhatIsGone() throws IOException {
        Fixture first = read(NAMED).added().get(0);
        Fixtures fixtures = Fixtures.open(folder.resolve("contracts"));
        List<Fixture> rejected = fixtures.reject(List.of(first), "");

        FixtureImportResult again = read(NAMED, NAMED);

        assertThat(List.of(again.added(), again.outdated(), again.losses())).allMatch(List::isEmpty);
        assertThat(again.existing()).isEqualTo(rejected).isEqualTo(fixtures.list());
        List<Fixture> second = read(NAMED.replace("Keep", "Tower")).added();
        assertThat(read(NAMED.replace("Keep", "Hall")).outdated()).isEqualTo(second);
    }

    @Test
    void interactionsThatBecomeOneFixtureAreListed() throws IOException {
        FixtureImportResult result = read(
                NAMED.replace("Keep", "3f9a1c07-be52-4d68-9a1c-07be52d68a01"),
                NAMED.replace("Keep", "9b2e4d18-cf63-4e79-8b2d-18cf63e79b12"));

        assertThat(result.added()).hasSize(1);
        assertThat(result.losses())
                .singleElement()
                .asString()
                .contains("pact.json:3", result.added().get(0).id());
    }

    @Test
    void secretsAndUndeclaredHeadersAreListedAndNotStored() throws IOException {
        FixtureImportResult result = read("""
                "request": {"method": "POST", "path": "/v1/sessions", "headers": {"Authorization": "Bearer s3cret.token", "X-Trace": "1"},
                  "body": {"user": "anne", "pin": "Pin-9876"}, "generators": {"body": {"$.user": {"type": "RandomString"}}}},
                "response": {"body": {"pin": "Pin-9876", "echo": "is s3cret.token"},
                  "matchingRules": {"body": {"$.echo": {"matchers": [{"match": "include", "value": "s3cret.token"}]}}}}""");

        assertThat(result.added().get(0).toJson() + result.losses()).doesNotContain("s3cret", "Pin-9876");
        assertThat(result.losses())
                .extracting(loss -> Text.before(loss.reason(), ':'))
                .containsExactlyInAnyOrder(
                        "request header Authorization",
                        "request header X-Trace",
                        "request body $.user",
                        "request",
                        "$.pin",
                        "$.echo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "request": [], "response": {}                                                    | "request" must be an object
            "request": {}                                                                    | "response" must be an object
            "request": {"path": 1}, "response": {}                                           | "path" must be a string
            "request": {}, "response": {"status": "ok"}                                      | "status" must be an HTTP status
            "request": {"headers": {"A": "b\\nc"}}, "response": {}                           | no line break
            "request": {"query": {"a": [{}]}}, "response": {}                                | "a" must be a string or
            "providerStates": [1], "request": {}, "response": {}                             | this element must be an object
            "request": {}, "response": {"matchingRules": {"$.body[": {}}}                    | must be a path
            "request": {}, "response": {"matchingRules": {"$.body": {"min": -1}}}            | "min" must be a count
            "type": "Synchronous/HTTP", "request": {"body": {"content": "?", "encoded": true}}, "response": {} | must be base64
            "request": {                                                                     | Fix the file
            """)
    void aMalformedFileChangesNothing(String interaction, String cause) throws IOException {
        pact("a.json", "castles", NAMED);
        pact("b.json", "castles", NAMED, interaction);

        assertThatThrownBy(() -> into(InteropTestSpecs.STRICT).read(folder))
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll("b.json:3", cause);
        assertThat(folder.resolve("contracts")).doesNotExist();
    }

    @Test
    void aFileOfAnotherKindIsToldWhatCanBeRead() throws IOException {
        Path file = Files.writeString(folder.resolve("other.json"), "[1]");

        assertThatThrownBy(() -> into(InteropTestSpecs.STRICT).read(file))
                .hasMessageContainingAll("other.json", "Pact", "HAR");
    }

    @Test
    void ofSeveralProvidersOneMustBeNamed() throws IOException {
        pact("a.json", "castles", NAMED);
        pact("b.json", "moats", NAMED);

        assertThatThrownBy(() -> into(InteropTestSpecs.STRICT).read(folder))
                .hasMessageContainingAll("castles, moats", "the option \"provider\"");
        FixtureImportResult result = into(InteropTestSpecs.STRICT)
                .provider("castles")
                .consumer("app")
                .read(folder);
        assertThat(result.added())
                .extracting(fixture -> fixture.consumer() + " " + fixture.provider())
                .containsExactly("app castles");
        assertThat(result.losses()).extracting(ImportExportLoss::kind).containsExactly(ImportExportLoss.Kind.IGNORED);
    }

    @ParameterizedTest
    @CsvSource({"titel, 1", "motto, 0"})
    void aFieldThatTheSpecLacksIsListed(String field, int losses) throws IOException {
        assertThat(read(NAMED.replace("name", field)).losses())
                .hasSize(losses)
                .allSatisfy(loss ->
                        assertThat(loss.reason()).startsWith("$.titel: ").contains("fixtures check"));
    }

    @ParameterizedTest
    @CsvSource({"lord, 2", "owner, 1", "q, 1"})
    void aStateValueThatReplayWouldNotPutInIsListed(String name, int losses) throws IOException {
        String interaction = """
                "providerStates": [{"name": "s", "params": {"NAME": 5}}], "response": {"status": 204},
                "request": {"method": "PUT", "path": "/castles/1", "query": {"q": ["5"]}, "body": {"owner": 5}, "generators": {
                  "query": {"q": {"type": "ProviderState", "expression": "${NAME}"}},
                  "body": {"$.owner": {"type": "ProviderState", "expression": "${NAME}"}}}}""".replace("NAME", name);

        assertThat(into(InteropTestSpecs.OPEN)
                        .read(pact("pact.json", "castles", interaction))
                        .losses())
                .extracting(ImportExportLoss::reason)
                .hasSize(losses)
                .allSatisfy(reason -> assertThat(reason)
                        .contains("its example is sent, not the \"" + name)
                        .doesNotContain(name + ":"));
    }

    @Test
    void theManualsExampleMovesAPactInAndOut() throws IOException {
        Path pacts = pact("pact.json", "castles", NAMED);
        Spec spec = InteropTestSpecs.STRICT;
        String store = folder.resolve("contracts").toString();
        Path out = folder.resolve("out");

        FixtureImportResult imported =
                TestFixtureImport.against(spec).setting("parley.store", store).read(pacts);
        imported.losses().forEach(System.out::println);

        new PactFileWriter(out, false).write(imported.added(), Optional.of(OpenApiSpec.of(spec)));

        assertThat(out.resolve("web-castles.json")).content().contains("Keep");
    }
}
