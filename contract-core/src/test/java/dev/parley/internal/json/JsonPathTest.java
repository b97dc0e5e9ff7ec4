package dev.parley.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonPathTest {
    @Test
    void readsBackTheTextThatItWrites() {
        JsonPath path = JsonPath.of(List.of("rooms", JsonPath.ANY_INDEX, "door code", 2, "it's \\", "*", ""));

        assertThat(path).hasToString("$.rooms[*]['door code'][2]['it\\'s \\\\']['*']['']");
        assertThat(JsonPath.parse(path.toString())).contains(path);
    }

    @Test
    void rejectsTextThatIsNotAStoredPath() {
        assertThat(List.of("", "rooms", "$.", "$.rooms[", "$.rooms.*", "$[-1]"))
                .allMatch(text -> JsonPath.parse(text).isEmpty());
    }

    @Test
    void findsAValueButDoesNotTakeAKeyForAnIndex() {
        JsonNode value = Json.parse("{\"rooms\": [{\"id\": 7}]}");

        assertThat(JsonPath.of(List.of("rooms", 0, "id")).valueIn(value).asInt())
                .isEqualTo(7);
        assertThat(JsonPath.of(List.of("rooms", "0", "id")).valueIn(value).isMissingNode())
                .isTrue();
    }
}
