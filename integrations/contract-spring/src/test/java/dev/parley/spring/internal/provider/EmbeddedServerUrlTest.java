package dev.parley.spring.internal.provider;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class EmbeddedServerUrlTest {
    @ParameterizedTest
    @CsvSource({
        "server.address, 0.0.0.0, http://localhost:8443",
        "server.address, ::1, http://[::1]:8443",
        "server.ssl.bundle, own, https://localhost:8443",
        "server.ssl.enabled, false, http://localhost:8443",
        "server.servlet.context-path, /, http://localhost:8443",
        "spring.webflux.base-path, api/, http://localhost:8443/api"
    })
    void theUrlFollowsBootsProperties(String key, String value, String url) {
        assertThat(EmbeddedServerUrl.fromProperties(new MockEnvironment()
                        .withProperty("local.server.port", "8443")
                        .withProperty(key, value)))
                .contains(url);
    }
}
