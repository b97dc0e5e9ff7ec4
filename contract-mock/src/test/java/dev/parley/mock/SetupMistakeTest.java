package dev.parley.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.fixture.Fixture;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.SecretDetector;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes in a test that would silently weaken its contract. */
class SetupMistakeTest extends CastleMockTest {

    @Test
    void exactlyOfEveryElementBindsElementsThatTheStubDidNotHave() {
        castles.on("listCastles").respond(200, List.of(Map.of("name", "Eltz"))).exactly("[*].name");
        get("/castles");
        castles.finish("lists");
        OpenApiSpec spec = OpenApiSpec.of(castles.spec());
        Response two = Response.of(200).withBody("application/json", "[{\"name\": \"Eltz\"}, {\"name\": \"Blois\"}]");

        assertThat(ReplayableFixture.of((StoredFixture) recorded().get(0), spec.operation("listCastles"))
                        .checkExpectations(two, new SecretDetector(spec, ProjectContext.ofProcess())))
                .extracting(RuleViolation::place)
                .containsExactly("$[1].name");
    }

    @Test
    void exactlyOfElementsThatDifferBindsEachByPositionAndSaysSo() {
        assertThat(printedBy(() -> castles.on("listCastles")
                        .respond(200, List.of(Map.of("motto", "A"), Map.of("motto", "B")))
                        .exactly("[*].motto")))
                .contains("by position");
        get("/castles");
        castles.finish("lists");

        assertThat(recorded().get(0).expects())
                .containsEntry("$[0].motto", "exactly \"A\"")
                .containsEntry("$[1].motto", "exactly \"B\"");
    }

    @Test
    void aHeaderThatIsNearlyADeclaredOneIsWarnedOf() {
        StubResponse answer = castles.on("listCastles").respond(200);

        assertThat(printedBy(() -> answer.header("x-total", "1").header("X-Trace", "a")))
                .isEmpty();
        assertThat(printedBy(() -> answer.header("X-Totl", "1"))).contains("X-Totl", "X-Total");
    }

    @Test
    void aStateAfterTheLastRequestIsWarnedOf() {
        get("/castles/1");
        castles.given("in time");
        get("/castles/2");
        castles.given("too late");

        assertThat(printedBy(() -> castles.finish("reads")))
                .contains("\"too late\"")
                .doesNotContain("in time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            castle exists; id=8          | castle exists      | {id=8}
            castle exists {"id": 8}      | castle exists      | {id=8}
            castle exists; {"id": "a=b"} | castle exists      | {id=a=b}
            castle {id} exists; id=8     | castle {id} exists | {id=8}
            found; by={"a": 1}           | found              | {by={"a": 1}}
            """)
    void aStateIsReadInEitherSyntax(String header, String name, String params) {
        get("/castles/1", "Parley-State", header);
        castles.finish("reads");

        Fixture.State state = recorded().get(0).states().get(0);
        assertThat(state.name()).isEqualTo(name);
        assertThat(state.params()).hasToString(params);
    }

    @Test
    void aSeedWithoutAStateIsWarnedOf() {
        restart(builder().stateful(true));
        castles.given("a castle").seed("/castles", Map.of("id", "7"));
        get("/castles/7");
        assertThat(printedBy(() -> castles.finish("names it"))).doesNotContain("names no state");

        castles.seed("/castles", Map.of("id", "7"));
        get("/castles/7");
        assertThat(printedBy(() -> castles.finish("forgets it"))).contains("names no state", "given(...)");
    }

    @Test
    void aStubBindsAValueWithinASequence() {
        restart(builder().stateful(true));
        String id = json(create("{\"name\": \"Eltz\"}")).path("id").asText();
        castles.on("getCastle").respond(200, Map.of("name", "Eltz")).exactly("name");
        get("/castles/" + id);
        castles.finish("binds");

        assertThat(recorded())
                .filteredOn(fixture -> fixture.operation().equals("getCastle"))
                .singleElement()
                .satisfies(read -> {
                    assertThat(read.expects()).containsEntry("$.name", "exactly \"Eltz\"");
                    assertThat(read.toJson()).contains("\"sequence\"");
                });
    }

    @Test
    void whatIsSetUpAfterItsCallSaysThatTheOrderIsTheCause() {
        Stub early = castles.on("getCastle");
        get("/castles/1");
        early.reads("name");
        assertThatThrownBy(() -> castles.finish("reads late")).hasMessageContaining("after the last call of getCastle");

        get("/castles/1");
        castles.on("getCastle").respond(404);
        assertThatThrownBy(() -> castles.finish("stubs late")).hasMessageContaining("Move it before the call");

        castles.on("getCastle").when("id", 2).respond(404);
        get("/castles/1");
        assertThatThrownBy(() -> castles.finish("misses")).hasMessageContaining("Remove what is not needed");
    }

    @Test
    void aStateWithBrokenJsonIsRefused() {
        assertThat(get("/castles/1", "Parley-State", "castle exists {id: 8}").bodyText())
                .contains("are not JSON");
    }

    static String printedBy(Runnable action) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            action.run();
        } finally {
            System.setErr(err);
        }
        return printed.toString(UTF_8);
    }
}
