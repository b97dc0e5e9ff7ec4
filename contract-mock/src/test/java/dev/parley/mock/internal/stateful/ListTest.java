package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.StatefulMockClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListTest {
    private final StatefulMockClient client = new StatefulMockClient();

    @BeforeEach
    void fiveCastles() {
        client.seed(
                "/castles",
                "[{'id': 1, 'name': 'b', 'region': 'Loire', 'tags': ['old']}, {'id': 2, 'name': 'e', 'region': 'Alsace'}, {'id': 3, 'name': 'a', 'region': 'Loire', 'tags': ['new', 'big']}, {'id': 4, 'name': 'd'}, {'id': 5, 'name': 'c'}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /castles                            | bea
            /castles?limit=9                    | beadc
            /castles?limit=0                    | ''
            /castles?offset=3                   | dc
            /castles?offset=99999999999         | ''
            /castles?region=Loire               | ba
            /castles?region=Loire&offset=1      | a
            /castles?tags=big&tags=old          | ba
            /castles?sort=name                  | abc
            /castles?sort=-name                 | edc
            /castles/findByRegion?region=Alsace | e
            """)
    void aListIsFilteredSortedAndPaged(String target, String names) {
        assertThat(String.join("", client.get(target).findValuesAsText("name"))).isEqualTo(names);
    }

    @Test
    void declaredHeadersTellOfTheRest() {
        Headers first = client.send("GET", "/castles?limit=2").headers();

        assertThat(first.first("X-Total-Count")).contains("5");
        assertThat(first.first("Link")).contains("<http://mock.test/castles?limit=2&offset=2>; rel=\"next\"");
        assertThat(client.send("GET", "/castles?offset=2").headers().first("Link"))
                .isEmpty();
    }

    @Test
    void aCursorLeadsThroughAllAndThenEnds() {
        client.seed("/castles/1/rooms", "[{'name': 'a'}, {'name': 'b'}, {'name': 'c'}]");

        JsonNode first = client.get("/castles/1/rooms?page_size=2");
        JsonNode last = client.get("/castles/1/rooms?page_size=2&page_token="
                + first.path("next_page_token").asText());

        assertThat(first.path("rooms").findValues("id")).hasSize(2);
        assertThat(first.path("has_more").asBoolean()).isTrue();
        assertThat(last.path("rooms"))
                .singleElement()
                .satisfies(room -> assertThat(room.path("name").asText()).isEqualTo("c"));
        assertThat(((ObjectNode) last).<JsonNode>without("rooms"))
                .isEqualTo(json("{'has_more': false, 'next_page_token': ''}"));
        assertThat(client.send("GET", "/castles/1/rooms?page_token=other").status())
                .isEqualTo(400);
    }

    @Test
    void anEnvelopeCountsPagesAndLinksThem() {
        client.seed("/castles/1/guards", "[{'name': 'a'}, {'name': 'b'}, {'name': 'c'}]");

        JsonNode last = client.get(client.get("/castles/1/guards?per_page=2")
                .path("links")
                .path("next")
                .asText());

        assertThat(last.findValuesAsText("name")).containsExactly("c");
        assertThat(last.path("meta")).isEqualTo(json("{'total': 3, 'page': 2, 'total_pages': 2}"));
        assertThat(last.path("links"))
                .isEqualTo(json("{'prev': 'http://mock.test/castles/1/guards?per_page=2&page=1'}"));
    }
}
