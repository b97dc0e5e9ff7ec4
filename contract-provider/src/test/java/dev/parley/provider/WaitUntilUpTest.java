package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Response;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WaitUntilUpTest extends AbstractReplayTest {
    @BeforeEach
    void approveOne() {
        contracts.castle("42");
    }

    @Test
    void replayStartsOnceAGatewayStopsRefusingAndDropping() {
        server.follows((request, out) -> {
            switch (server.requests.size()) {
                case 1 -> out.close();
                case 2 -> out.write(RawServer.serialize(Response.of(503)));
                case 3 -> out.write(RawServer.serialize(Response.of(404)));
                default -> out.write(RawServer.serialize(RawServer.json(200, TestContractStore.CASTLE)));
            }
        });

        contracts.verifier().waitUntilUp(Duration.ofSeconds(30)).build().verify(server.url());

        assertThat(server.lines()).containsExactly("GET /", "GET /", "GET /", "GET /castles/42");
    }

    @Test
    void aHealthPathMustGiveASuccess() {
        server.responds(request ->
                server.requests.size() == 1 ? Response.of(404) : RawServer.json(200, TestContractStore.CASTLE));

        contracts.verifier().setting("parley.waitFor", "/health").build().verify(server.url());

        assertThat(server.lines()).containsExactly("GET /health", "GET /health", "GET /castles/42");
    }

    @Test
    void aProviderThatNeverComesUpIsDownRatherThanWrong() throws IOException {
        server.close();

        assertThatThrownBy(() -> contracts
                        .verifier()
                        .version("1")
                        .waitUntilUp(Duration.ofMillis(300))
                        .build()
                        .run(server.url()))
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll("was not up after 300 ms", "the connection was refused");
        assertThat(contracts.folder().resolve("castle-service/results")).doesNotExist();
    }
}
