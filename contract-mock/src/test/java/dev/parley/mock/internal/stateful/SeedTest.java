package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.StatefulMockClient.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.mock.internal.stateful.resource.InMemoryResourceStore;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeedTest {
    record Castle(
            @Nullable Integer id, String name, @Nullable String region) {}

    private final StatefulMockClient client = new StatefulMockClient();

    @Test
    void aSeedNeedsOnlyWhatTheTestCaresAbout() {
        client.mockState.seed(
                "/castles", List.of(new Castle(null, "Keep", null), List.of(Map.of("id", 700001, "region", "Loire"))));

        assertThat(client.get("/castles/700002"))
                .isEqualTo(json("{'id': 700002, 'name': 'Keep', 'listed': 'long ago'}"));
        assertThat(client.get("/castles/700001").path("name").asText()).isNotEmpty();
        assertThat(client.create("/castles", "{'name': 'Fort'}")).isEqualTo("/castles/700003");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /castles         | [{'name': 'Keep'}, {'name': 5}] | resource 2 breaks the spec: $.name is a number, expected a string (manors.yaml:
            /castles         | {'nmae': 'Keep'}                | the nearest is "name"
            /castles         | [{'id': 1}, {'id': 1}]          | an id that is taken
            /castles         | [7]                             | is a number
            /castles         | {'name':                        | not JSON
            /castels         | {}                              | "/castles"
            /castle          | {}                              | no such collection
            /CASTLES         | {}                              | no such collection
            /castless        | {}                              | no such collection
            /castles/9/room  | {}                              | no such collection
            /castles/9/rooms | {}                              | Seed that first
            /guards          | {'badge': 'x'}                  | is not valid in its path
            """)
    void aBadSeedSaysWhyAndChangesNothing(String collection, String seed, String cause) {
        assertThatThrownBy(() -> client.seed(collection, seed))
                .isInstanceOf(ParleyException.class)
                .hasMessageStartingWith("Nothing was seeded into " + collection)
                .hasMessageContaining(cause);

        assertThat(client.get("/castles")).isEmpty();
        assertThat(client.create("/castles", "{'name': 'Keep'}")).isEqualTo("/castles/700001");
    }

    @Test
    void tooManySeedsAreRefused() {
        List<?> regions = Collections.nCopies(InMemoryResourceStore.MAX_RESOURCES + 1, Map.of());

        assertThatThrownBy(() -> client.mockState.seed("/regions", regions))
                .hasMessageContaining("at most 10000 resources");
        assertThat(client.offer(Request.of("GET", "/regions/1"))).isEmpty();
    }
}
