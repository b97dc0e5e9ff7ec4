package dev.parley.registry.internal.webhooks;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These compare text, and connect to nothing. */
class WebhookHostAllowlistTest {
    private final WebhookHostAllowlist hosts =
            new WebhookHostAllowlist(List.of("CI.example.org", "chat.example.org:8443", "docs.example.org:443"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://ci.example.org/a?b=c",
                "http://Ci.Example.org",
                "https://ci.example.org:443/",
                "https://chat.example.org:8443/",
                "https://docs.example.org/"
            })
    void aNamedHostIsAllowedAtItsPort(String url) {
        assertThatCode(() -> hosts.require(WebhookUrl.of(url))).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://ci.example.org:8443/",
                "https://chat.example.org/",
                "http://docs.example.org/",
                "https://a.ci.example.org/",
                "https://ci.example.org.example.net/",
                "https://example.net/ci.example.org",
                "https://example.net#ci.example.org"
            })
    void anyOtherHostOrPortIsNot(String url) {
        assertThatThrownBy(() -> hosts.require(WebhookUrl.of(url))).hasMessageContaining("--webhook-host");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://ci.example.org@example.net/",
                "https://me:hunter2@ci.example.org/",
                "ftp://ci.example.org/",
                "ci.example.org/hunter2",
                "https:///hunter2",
                "https://ci.example.org/hunter2 x",
                "https://ci.example.org:99999/",
                ""
            })
    void whatIsNoPlainWebAddressIsRefusedAndNotRepeated(String url) {
        assertThatThrownBy(() -> WebhookUrl.of(url))
                .hasMessageContaining("must be like")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "*.example.org", "https://ci.example.org/hunter2", "ci.example.org:", ""})
    void anEntryThatIsNoHostIsRefusedAtTheStart(String entry) {
        assertThatThrownBy(() -> new WebhookHostAllowlist(List.of(entry)))
                .hasMessageContaining("must be like")
                .hasMessageNotContaining("hunter2");
    }
}
