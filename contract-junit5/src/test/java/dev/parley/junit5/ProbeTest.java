package dev.parley.junit5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.FixtureFilter;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.internal.json.Json;
import dev.parley.mock.ApiMock;
import dev.parley.provider.ProviderVerifier;
import dev.parley.provider.Verification;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbeTest {
    private static final Map<String, String> PROBE = Map.of("parley.probe", "true");
    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    @TempDir
    Path store;

    @Retention(RetentionPolicy.RUNTIME)
    @ContractMock(provider = "manors", spec = "manors.yaml")
    @interface Manors {}

    @BeforeEach
    void forget() {
        EVENTS.clear();
    }

    static JsonNode manor(ApiMock manors) {
        return Json.parse(manors.answer(Request.of("GET", "/manor")).body());
    }

    static class ThreeOfAHundred {
        @Manors
        ApiMock manors;

        @Test
        void test() throws IOException {
            EVENTS.add("run");
            System.out.println("the test speaks");
            try (InputStream in = URI.create(manors.url() + "/manor").toURL().openStream()) {
                JsonNode manor = Json.parse(in.readAllBytes());
                assertThat(manor.get("name").textValue()).isNotEmpty();
                assertThat(manor.get("owner").get("email").textValue()).contains("@");
                assertThat(manor.get("rooms").get(0).get("id").isInt()).isTrue();
            }
        }
    }

    @Test
    void findsExactlyTheThreeOfAHundredFieldsInUnderFortyRunsAndTheProviderIsHeldToThoseAlone() throws IOException {
        EngineRun run = EngineRun.of(store, PROBE, ThreeOfAHundred.class).passed(1);

        assertThat(EVENTS).hasSizeLessThan(40);
        assertThat(run.output())
                .contains("needs 3 of 100 fields (" + (EVENTS.size() - 1) + " reruns)", "1 new draft")
                .containsOnlyOnce("the test speaks");
        assertThat(expects())
                .containsExactly(
                        Map.of("$.name", "a string", "$.owner.email", "a string", "$.rooms[*].id", "a number"));

        Fixtures fixtures = Fixtures.open(store);
        String whole = fixtures.approve(fixtures.list(FixtureFilter.all()), "test")
                .get(0)
                .response()
                .bodyText();
        assertThat(replay(whole, "/owner", "o1").passed()).isOne();
        assertThat(replay(whole, "", "f1").passed()).isOne();
        assertThat(replay(whole, "/owner", "email").toString()).contains("$.owner.email", "missing");
        assertThat(replay(whole, "/rooms/0", "id").failed()).isOne();
    }

    @Test
    void laterRunsWithOrWithoutTheProbeChangeNoByte() throws IOException {
        EngineRun.of(store, PROBE, Careless.class).passed(1);
        Map<Path, String> first = EngineRun.files(store);

        EngineRun.of(store, Careless.class).passed(1);
        assertThat(EngineRun.files(store)).isEqualTo(first);
        EngineRun.of(store, PROBE, Careless.class).passed(1);
        assertThat(EngineRun.files(store)).isEqualTo(first);
    }

    static class Careless {
        @Test
        void test(@Manors ApiMock manors) {
            JsonNode manor = manor(manors);
            assertThat(manor.get("name").textValue()
                            + manor.get("motto").textValue().length()
                            + manor.get("nickname").asText())
                    .isNotEmpty();
            if (manor.has("owner")) {
                assertThat(manor.get("owner").get("email").asText()).isNotEmpty();
            }
            assertThat(manor.get("rooms")).isNotEmpty();
        }
    }

    @Test
    void namesEachOptionalOrNullableFieldThatATestCannotDoWithout() {
        EngineRun run = EngineRun.of(store, PROBE, Careless.class).passed(1);

        assertThat(run.output()
                        .lines()
                        .filter(line -> line.startsWith("  manors getManor 200"))
                        .map(line -> line.replaceAll(".*200  |  \\(.*", "")))
                .containsExactly(
                        "$.motto is optional and nullable",
                        "$.nickname is optional",
                        "$.owner.email is optional",
                        "$.rooms is optional");
        assertThat(expects())
                .containsExactly(Map.of(
                        "$.name",
                        "a string",
                        "$.motto",
                        "a string",
                        "$.nickname",
                        "null or a string",
                        "$.owner.email",
                        "a string",
                        "$.rooms[*]",
                        "an object"));
    }

    static class Shapes {
        @Towers
        static ApiMock towers;

        @BeforeAll
        static void open() {
            EVENTS.add("(");
        }

        @BeforeEach
        void setUp() {
            EVENTS.add("<");
        }

        @AfterEach
        void cleanUp() {
            EVENTS.add(">");
        }

        @AfterAll
        static void close() {
            EVENTS.add(")");
        }

        static void needs(int tower, String field) {
            EVENTS.add("t");
            assertThat(Json.parse(towers.answer(Request.of("GET", "/towers/" + tower))
                                    .body())
                            .has(field))
                    .isTrue();
        }

        @ParameterizedTest
        @CsvSource({"1, id", "2, name"})
        void each(int tower, String field) {
            needs(tower, field);
        }

        @TestFactory
        Stream<DynamicTest> made() {
            return Stream.of(dynamicTest("a", () -> needs(3, "name")), dynamicTest("b", () -> needs(4, "id")));
        }

        @Nested
        class Inner {
            @Test
            void test() {
                needs(5, "name");
            }
        }
    }

    @Test
    void eachRerunIsOneWholeTestAfterTheRunWhetherParameterizedDynamicOrNested() {
        EngineRun.of(store, PROBE, Shapes.class).passed(5);

        assertThat(String.join("", EVENTS)).matches("\\((<t+>){4}\\)(\\(<t>\\)){20,}");
        assertThat(Fixtures.open(store).list(FixtureFilter.all()))
                .extracting(
                        fixture -> fixture.request().path() + fixture.expects().keySet())
                .containsExactlyInAnyOrder(
                        "/towers/1[$.id]",
                        "/towers/2[$.name]",
                        "/towers/3[$.name]",
                        "/towers/4[$.id]",
                        "/towers/5[$.name]");
    }

    static class Unrepeatable {
        static JsonNode cached;

        @Manors
        ApiMock manors;

        private static long count(String test) {
            EVENTS.add(test);
            return EVENTS.stream().filter(test::equals).count();
        }

        @Test
        void passesOnce() {
            manor(manors);
            assertThat(count("once")).isOne();
        }

        @Test
        void wearsOut() {
            assertThat(manor(manors).has("name")).isTrue();
            assertThat(count("wears")).isLessThan(4);
        }

        @Test
        void failsOnceByChance() {
            manor(manors);
            assertThat(count("chance")).isNotIn(3L, 4L, 5L, 6L, 7L, 8L, 9L);
        }

        @Test
        void caches() {
            cached = count("caches") == 1 ? manor(manors) : cached;
            assertThat(cached.has("name")).isTrue();
        }
    }

    @Test
    void aTestThatIsNotRepeatableIsReportedAndLeftAsItWas() {
        EngineRun run = EngineRun.of(store, PROBE, Unrepeatable.class).passed(4);

        assertThat(run.output())
                .contains(
                        "passesOnce is not repeatable",
                        "wearsOut is not repeatable",
                        "failsOnceByChance is not repeatable",
                        "caches is not repeatable",
                        "measured 0 of 4");
        assertThat(expects()).containsExactly(Map.of());
        assertThat(store.resolve("manors/probes")).doesNotExist();
    }

    @Test
    void aBudgetThatRunsOutSaysSoAndChangesNothing() throws IOException {
        EngineRun.of(store, PROBE, ThreeOfAHundred.class);
        Map<Path, String> before = EngineRun.files(store);
        EVENTS.clear();

        EngineRun run = EngineRun.of(
                        store, Map.of("parley.probe", "true", "parley.probe.budget", "5"), ThreeOfAHundred.class)
                .passed(1);

        assertThat(run.output()).contains("used up its budget of 5 reruns", "parley.probe.budget");
        assertThat(EVENTS).hasSize(6);
        assertThat(EngineRun.files(store)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"parley.probe.budget, 0", "parley.probe.budget, many", "parley.probe.timeout, -1"})
    void aSettingOutOfRangeFailsBeforeAnyTestRuns(String key, String value) {
        assertThat(EngineRun.of(store, Map.of("parley.probe", "true", key, value), ThreeOfAHundred.class)
                        .failure())
                .hasMessageContainingAll(key, value);
        assertThat(EVENTS).isEmpty();
    }

    static class Polls {
        @Test
        void test(@Towers ApiMock towers) {
            for (String tower = ""; !tower.contains("name"); ) {
                tower = towers.answer(Request.of("GET", "/towers/1")).bodyText();
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    @Test
    void aTestThatWouldAskForEverIsStoppedAndNeedsTheField() {
        EngineRun.of(store, Map.of("parley.probe", "true", "parley.probe.timeout", "1"), Polls.class)
                .passed(1);

        assertThat(expects()).containsExactly(Map.of("$.name", "a string"));
    }

    static class Pages {
        @Test
        void test(@Manors ApiMock manors) {
            manors.on("getManor").respond(200).thenRespond(200, Map.of("rooms", List.of()));
            assertThat(manor(manors).at("/rooms/0/id").isInt()).isTrue();
            manor(manors);
        }
    }

    @Test
    void anEmptyPageIsNotHeldToWhatAFullOneNeeds() {
        EngineRun.of(store, PROBE, Pages.class).passed(1);

        assertThat(expects())
                .extracting(rules -> rules.get("$.rooms[*].id"))
                .containsExactlyInAnyOrder("a number", "a number if it is there");
    }

    @Test
    void aMeasuredFieldThatTheAnswerNoLongerHasIsStillExpectedAndWarnedOf() throws IOException {
        EngineRun.of(store, PROBE, Careless.class).passed(1);
        Files.writeString(measurement(), Files.readString(measurement()).replace("$.nickname", "$.gone"));

        assertThat(EngineRun.of(store, Careless.class).passed(1).output())
                .contains("needs $.gone of getManor, which its responses no longer have");
        assertThat(expects().get(0)).containsKey("$.gone");
    }

    @ParameterizedTest
    @CsvSource({"$.name, name", "a value or null, perhaps", "\"200\", \"OK\"", "\"needs\", \"wants\""})
    void aMeasurementThatWasEditedBadlyIsAnErrorWithItsFile(String right, String wrong) throws IOException {
        EngineRun.of(store, PROBE, Careless.class).passed(1);
        Files.writeString(measurement(), Files.readString(measurement()).replace(right, wrong));

        assertThat(EngineRun.of(store, Careless.class).failure())
                .hasMessageContainingAll(measurement().getFileName() + ":", "should be");
    }

    @Test
    void withRecordingOffItOnlyReports() throws IOException {
        assertThat(EngineRun.of(store, Map.of("parley.probe", "true", "parley.record", "off"), Careless.class)
                        .passed(1)
                        .output())
                .contains("$.motto is optional");
        assertThat(EngineRun.files(store)).isEmpty();
    }

    static class Sequence {
        @Test
        void test(@ContractMock(provider = "towers", spec = "towers.yaml", stateful = true) ApiMock towers) {
            TowerClient client = new TowerClient(towers.url());
            towers.on("buildTower").reads("reference");
            int id = Json.parse(client.build("\"Spire\"").body()).get("id").intValue();
            assertThat(Json.parse(client.get(id).body()).get("orderedAt").isTextual())
                    .isTrue();
        }
    }

    @Test
    void eachStepOfASequenceGetsItsOwnNeeds() {
        EngineRun.of(store, PROBE, Sequence.class).passed(1);

        assertThat(expects())
                .hasSize(2)
                .anySatisfy(rules -> assertThat(rules).containsKeys("$.id", "$.reference"))
                .anySatisfy(rules -> assertThat(rules).containsKey("$.orderedAt"));
    }

    @Test
    void withoutJUnitsLauncherItSaysWhatToAdd() throws Exception {
        URL[] ours = Stream.of(ContractMock.class, ProbeTest.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        ClassLoader others = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("org.junit.platform.launcher.") || name.startsWith("dev.parley.junit5.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        try (URLClassLoader loader = new URLClassLoader(ours, others)) {
            Class<?> test = loader.loadClass(Careless.class.getName());

            EngineRun.of(store, test).passed(1);
            assertThat(EngineRun.of(store, PROBE, test).failure())
                    .hasMessageContaining("Add the test dependency org.junit.platform:junit-platform-launcher");
        }
    }

    private Path measurement() throws IOException {
        return EngineRun.files(store.resolve("manors/probes"))
                .keySet()
                .iterator()
                .next();
    }

    private List<Map<String, String>> expects() {
        return Fixtures.open(store).list(FixtureFilter.all()).stream()
                .map(Fixture::expects)
                .toList();
    }

    /** Replays against a real server whose response lacks one field. */
    private Verification replay(String whole, String holder, String field) throws IOException {
        JsonNode answer = Json.parse(whole);
        assertThat(((ObjectNode) answer.at(holder)).remove(field)).isNotNull();
        byte[] body = Json.compact(answer).getBytes(UTF_8);
        HttpServer provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        provider.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        provider.start();
        try {
            return ProviderVerifier.builder("manors")
                    .spec("manors.yaml")
                    .setting("parley.store", store.toString())
                    .build()
                    .run("http://127.0.0.1:" + provider.getAddress().getPort());
        } finally {
            provider.stop(0);
        }
    }
}
