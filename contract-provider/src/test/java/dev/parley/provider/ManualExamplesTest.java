package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Response;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** Runs the examples of {@code docs/guides/provider-tests.md}. */
class ManualExamplesTest extends AbstractReplayTest {
    record Table(Map<String, String> rows) {
        String insert(String name) {
            rows.put("7", name);
            return "7";
        }

        void delete(String id) {
            rows.remove(id);
        }
    }

    record CastleStates(Table castles) {
        @State("castle exists")
        Map<String, ?> castleExists(ProviderState state) {
            String id = castles.insert("Chambord");
            state.cleanUp(() -> castles.delete(id));
            return Map.of("id", id);
        }
    }

    @Test
    void aVerifierSeedsTheProviderAndLeavesItAsItWas() {
        Table castles = new Table(new ConcurrentHashMap<>());
        String store = contracts.folder().toString();
        String token = "fresh";
        String url = server.url();
        contracts.castle("42", TestContractStore.EXISTS);
        server.responds(request ->
                castles.rows().containsKey("7") ? RawServer.json(200, TestContractStore.CASTLE) : Response.of(404));

        ProviderVerifier.builder("castle-service")
                .spec("castles.yaml")
                .setting("parley.store", store)
                .states(new CastleStates(castles))
                .header("Authorization", "Bearer " + token)
                .build()
                .verify(url);

        assertThat(server.lines()).containsExactly("GET /castles/7");
        assertThat(castles.rows()).isEmpty();
    }
}
