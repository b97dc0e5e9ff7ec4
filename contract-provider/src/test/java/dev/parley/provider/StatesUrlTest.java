package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.io.IOException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatesUrlTest extends AbstractReplayTest {
    private static final String POSTED = "{\"state\":\"castle exists\",\"params\":{\"id\":\"42\"},\"action\":\"%s\"}";

    private ProviderVerifier.Builder withStates(Function<String, Response> responseToPost) {
        server.responds(request -> request.method().equals("POST")
                ? responseToPost.apply(request.bodyText())
                : RawServer.json(200, TestContractStore.CASTLE));
        return contracts.verifier().statesUrl(server.url() + "/states?v=1");
    }

    @Test
    void aStateIsSetUpAndTornDownAndItsValuesAreUsed() {
        contracts.castle("42", TestContractStore.EXISTS);

        assertThat(replay(withStates(body -> RawServer.json(200, "{\"id\": 7}")).header("Authorization", "Bearer t"))
                        .passed())
                .isTrue();

        assertThat(server.lines()).containsExactly("POST /states?v=1", "GET /castles/7", "POST /states?v=1");
        assertThat(server.requests)
                .extracting(Request::bodyText)
                .containsExactly(POSTED.formatted("setup"), "", POSTED.formatted("teardown"));
        assertThat(server.requests)
                .allMatch(request -> request.headers().first("Authorization").isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "OK", "[]", "{\"owner\": \"ok\"}"})
    void aResponseWithoutValuesChangesNothing(String response) {
        contracts.approved(
                Request.of("GET", "/castles?owner=me"),
                RawServer.json(200, "[]"),
                "{}",
                Fixture.State.of("some castles"));

        replay(withStates(body -> RawServer.json(200, response)));

        assertThat(server.lines()).contains("GET /castles?owner=me");
    }

    @ParameterizedTest
    @ValueSource(strings = {"setup", "teardown"})
    void aRefusalFailsTheFixtureAndTeardownIsStillAskedFor(String action) {
        contracts.castle("42", TestContractStore.EXISTS);

        assertThat(failure(withStates(body -> Response.of(body.contains(action) ? 500 : 200))))
                .contains("/states responded to " + action + " with status 500");
        assertThat(server.requests).last().extracting(Request::bodyText).isEqualTo(POSTED.formatted("teardown"));
    }

    @Test
    void anotherServerGetsNoCredentialsAndIsNamedWhenDown() throws IOException {
        contracts.castle("42", TestContractStore.EXISTS);
        RawServer states = new RawServer();
        ProviderVerifier.Builder verifier =
                contracts.verifier().statesUrl(states.url()).header("Authorization", "Bearer t");
        try (states) {
            replay(verifier);
        }

        assertThat(states.requests)
                .hasSize(2)
                .allMatch(request -> request.headers().first("Authorization").isEmpty());
        assertThatThrownBy(() -> replay(verifier)).hasMessageContaining("Cannot reach " + states.url());
    }
}
