package dev.parley.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import com.fasterxml.jackson.databind.deser.std.NullifyingDeserializer;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.validation.Validator;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadsTest extends CastleMockTest {
    record Owner(@JsonAlias("email") String mail) {}

    record Room(int id) {}

    record StatefulMockClient(
            String name,
            @JsonProperty("year_built") int year,
            Optional<String> motto,
            String gateCode,
            List<String> tags,
            Map<String, String> labels,
            StatefulMockClient parent,
            Owner owner,
            List<Room> rooms,
            @JsonIgnore String note) {}

    record Plain(String name, int yearBuilt) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    @JsonIgnoreProperties("cache")
    static class Bean {
        public int yearBuilt;
        public String cache;

        @JsonUnwrapped
        public Built rest;

        public String getTitle() {
            return "Built in " + yearBuilt;
        }
    }

    @JsonDeserialize(builder = Built.Maker.class)
    static class Built {
        @JsonPOJOBuilder(withPrefix = "")
        static class Maker {
            public Maker name(String name) {
                return this;
            }

            public Built build() {
                return new Built();
            }
        }
    }

    static class Torn {
        @JsonProperty("name")
        public void setOne(Room name) {}

        @JsonProperty("name")
        public void setOther(Owner name) {}
    }

    @Override
    MockBuilder builder() {
        return super.builder().spec("estates.yaml");
    }

    @Test
    void declaredFieldsAreExpectedAndTheAnswerThatLackedThemGetsThem() {
        castles.on("getEstate").reads("motto", "owner.email", "rooms[*].id", "@etag");

        Response answer = get("/estate");
        assertThat(name(answer)).isEqualTo("Eltz");
        assertThat(json(answer).at("/owner/email").asText()).contains("@");
        assertThat(json(answer).at("/rooms/0/id").isInt()).isTrue();
        assertThat(Validator.of(castles.spec()).validate("getEstate", answer).violations())
                .isEmpty();
        assertThat(expects())
                .isEqualTo(Map.of(
                        "$.motto",
                        "null or a string",
                        "$.owner.email",
                        "a string",
                        "$.rooms[*].id",
                        "a number",
                        "$['@etag']",
                        "a string"));
    }

    @Test
    void anAnswerThatWasFilledForOneTestIsNotServedToAnother() {
        castles.on("getEstate").reads("motto");
        get("/estate");
        castles.finish("reads");
        Fixtures.open(store).approve(recorded(), "test");

        assertThat(get("/estate").bodyText()).doesNotContain("motto");
    }

    @Test
    void aMinimalAnswerStaysMinimalAndTheFieldIsExpectedAllTheSame() {
        restart(builder().minimal(true));
        castles.on("getEstate").reads("owner.email");

        assertThat(get("/estate").bodyText()).doesNotContain("owner");
        assertThat(expects()).isEqualTo(Map.of("$.owner.email", "a string"));
    }

    @Test
    void aStubsEmptyListAndItsStricterTypeStand() {
        castles.on("getEstate")
                .reads("rooms[*].id", "motto")
                .respond(200, Map.of("rooms", List.of(), "motto", "Onward"));

        assertThat(json(get("/estate")).path("rooms")).isEmpty();
        assertThat(expects())
                .isEqualTo(Map.of(
                        "$.motto", "a string", "$.rooms", "an array", "$.rooms[*].id", "a number if it is there"));
    }

    @Test
    void aFieldOfAnotherBranchIsExpectedWhereItIsSent() {
        castles.on("getGuard").reads("bark", "honk");

        assertThat(get("/guard").bodyText()).doesNotContain("honk");
        assertThat(expects()).isEqualTo(Map.of("$.bark", "a string", "$.honk", "a string if it is there"));
        StoredFixture fixture = (StoredFixture) recorded().get(0);
        OpenApiSpec spec = OpenApiSpec.of(castles.spec());
        Function<String, List<RuleViolation>> unmet = body -> ReplayableFixture.of(fixture, spec.operation("getGuard"))
                .checkExpectations(
                        Response.of(200).withBody("application/json", body),
                        new SecretDetector(spec, ProjectContext.ofProcess()));
        assertThat(unmet.apply("{\"bark\": \"a\"}")).isEmpty();
        assertThat(unmet.apply("{\"honk\": 1}"))
                .extracting(RuleViolation::place)
                .containsExactly("$.bark", "$.honk");
        assertThat(unmet.apply("{}").get(0).source()).isEqualTo("read in reads");
    }

    @Test
    void anErrorsFieldsAreDeclaredOnItsAnswer() {
        castles.on("getEstate").respond(404).reads("message");
        get("/estate");

        assertThat(expects()).isEqualTo(Map.of("$.message", "a string"));
    }

    @Test
    void aDeclarationThatNoAnswerTookUpFailsTheTest() {
        castles.on("getEstate").reads("name").respond(404);
        get("/estate");

        assertThatThrownBy(this::expects)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("declares reads(...), but no response");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            getEstate   | nmae          | the body has no field "nmae". The nearest is "name"
            getEstate   | owner.emial   | $.owner has no field "emial". The nearest is "email"
            getEstate   | rooms.id      | Write $.rooms[*].id
            getEstate   | name[*]       | $.name is not an array
            getEstate   | name.first    | $.name is not an object
            getEstate   | gateCode      | writeOnly
            getEstate   | owner..id     | is not a field
            listEstates | rooms[*].size | $[*].rooms[*] has no field "size"
            razeEstates | name          | no body with fields
            """)
    void aFieldThatTheSpecLacksFailsAtItsLine(String operation, String field, String words) {
        assertThatThrownBy(() -> castles.on(operation).reads(field))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aClassStandsForWhatJacksonReadsIntoIt() {
        castles.on("getEstate").reads(StatefulMockClient.class);
        get("/estate");

        assertThat(expects())
                .isEqualTo(Map.of(
                        "$.name",
                        "a string",
                        "$.year_built",
                        "a number",
                        "$.motto",
                        "null or a string if it is there",
                        "$.tags",
                        "an array",
                        "$.labels",
                        "an object",
                        "$.parent",
                        "an object if it is there",
                        "$.owner.email",
                        "a string",
                        "$.rooms[*].id",
                        "a number"));
    }

    @ParameterizedTest
    @ValueSource(classes = {Bean.class, Bean[].class})
    void namingUnwrappingBuildersAndIgnoredPropertiesAreFollowedInAList(Class<?> type) {
        castles.on("listEstates").reads(type);
        get("/estates");

        assertThat(expects()).containsOnlyKeys("$[*].name", "$[*].year_built");
    }

    @Test
    void aMappersOwnNamingIsASetting() {
        assertThatThrownBy(() -> castles.on("getEstate").reads(Plain.class))
                .hasMessageContainingAll("Plain reads \"yearBuilt\"", "The nearest is \"year_built\"", "parley.naming");

        restart(builder().setting("parley.naming", "SNAKE_CASE"));
        castles.on("getEstate").reads(Plain.class);
        get("/estate");
        assertThat(expects()).containsOnlyKeys("$.name", "$.year_built");
    }

    @ParameterizedTest
    @ValueSource(classes = {Torn.class, String.class, Map.class, List.class, Runnable.class, JsonNode.class, int.class})
    void aClassThatJacksonCannotDescribeSaysSoAndDeclaresNothing(Class<?> type) {
        Stub stub = castles.on("getEstate");
        stub.respond(200);

        assertThatThrownBy(() -> stub.reads(type))
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll("Jackson", type.getName());
        get("/estate");
        assertThat(expects()).isEmpty();
    }

    record ListForObject(List<String> owner) {}

    record TextForObject(Optional<String> owner) {}

    record NumberForArray(int tags) {}

    static class ArrayForText {
        public String[] name;
    }

    record MapForArray(Map<String, String> tags) {}

    record RecordForText(Room name) {}

    record RecordForArray(Room rooms) {}

    record TextsForObjects(List<String> rooms) {}

    record Deep(List<NumberForArray> parent) {}

    @ParameterizedTest
    @ValueSource(
            classes = {
                ListForObject.class,
                TextForObject.class,
                NumberForArray.class,
                ArrayForText.class,
                MapForArray.class,
                RecordForText.class,
                RecordForArray.class,
                TextsForObjects.class,
                Deep.class,
                Owner[].class
            })
    void aClassThatCannotHoldTheSpecsTypeFailsAtItsLine(Class<?> type) {
        assertThatThrownBy(() -> castles.on("getEstate").reads(type))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("cannot hold");
    }

    record Name(@JsonValue String text) {}

    record Motto(String text, int length) {
        @JsonCreator
        static Motto of(String text) {
            return new Motto(text, text.length());
        }
    }

    static class Coerced {
        public int name;

        @JsonProperty("year_built")
        public String year;

        public byte[] motto;
        public Object owner;
        public JsonNode rooms;
        public List<Long> tags;
    }

    record Wrapped(Name name, Motto motto, AtomicReference<String> tags, LocalDate labels) {}

    record Customised(
            @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            List<String> name,

            @JsonDeserialize(using = NullifyingDeserializer.class)
            String owner) {}

    @ParameterizedTest
    @ValueSource(classes = {Coerced.class, Wrapped.class, Customised.class})
    void whatJacksonCoercesOrTheUsersCodeReadsIsTaken(Class<?> type) {
        castles.on("getEstate").reads(type);
        get("/estate");

        assertThat(expects()).containsKey("$.name");
    }

    private Map<String, String> expects() {
        castles.finish("reads");
        assertThat(recorded()).hasSize(1);
        return recorded().get(0).expects();
    }
}
