package dev.parley.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HttpMessagesTest {
    @Test
    void headersIgnoreCaseAndKeepRepeatedValues() {
        Headers headers = Headers.of("X-A", "1", "B", "2").plus("x-a", "3");
        assertThat(headers.all("X-a")).containsExactly("1", "3");
        assertThat(headers.with("x-A", "4")).isEqualTo(Headers.of("x-a", "4", "b", "2"));
    }

    @Test
    void aHeaderCannotHoldALineBreak() {
        assertThatThrownBy(() -> Headers.of().plus("A", "1\r\nB: 2")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aRequestCannotBeChangedThroughItsBytes() {
        byte[] bytes = {'a'};
        Request request = Request.of("post", "/x?q=a+b&q=%2B").withBody("text/plain", bytes);
        bytes[0] = 'b';
        request.body()[0] = 'c';
        assertThat(request.bodyText()).isEqualTo("a");
        assertThat(request.query("q")).containsExactly("a b", "+");
        assertThat(request).hasToString("POST /x");
    }
}
