package dev.parley.mock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SocketTest extends CastleMockTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/castles/a%2Fb",
                "/castles/100%25",
                "/castles/a;v=1",
                "/castles/[1]|{2}?f[a]=x|y",
                "//castles//1",
                "/castles/..",
                "/../../x",
                "/castles/%",
                "/castles/%00%ff?%zz",
                "/castles/\u00e9",
                "/castles/a#b",
                "/castles/1?",
                "*"
            })
    void theTargetIsHandedOverAsSent(String target) {
        get(target);

        assertThat(castles.exchanges())
                .singleElement()
                .extracting(exchange -> exchange.request().target())
                .isEqualTo(target);
    }

    @Test
    void bodiesAndHeadersAreHandedOverAsSent() throws IOException {
        byte[] form = "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n--b--\r\n".getBytes(UTF_8);
        List<Request> requests = List.of(
                Request.of("POST", "/archive").withBody("multipart/form-data; boundary=b", form),
                Request.of("POST", "/archive").withBody("application/x-www-form-urlencoded", "a=%20&a=+"),
                Request.of("POST", "/archive")
                        .withBody("text/plain;charset=utf-8", gzip(3))
                        .withHeader("Content-Encoding", "gzip"),
                Request.of("QUERY", "/archive")
                        .withBody("Application/JSON", "{ }")
                        .withHeader("X-Empty", ""));

        for (Request sent : requests) {
            assertThat(send(sent).status()).isEqualTo(204);
            Request got = castles.exchanges().get(requests.indexOf(sent)).request();
            assertThat(got.withHeaders(
                            got.headers().without("Host").without("Connection").without("Content-Length")))
                    .isEqualTo(sent);
        }
    }

    @Test
    void aChunkedBodyAndAnAbsoluteTargetAreUnderstood() {
        Response response = raw(
                "POST http://mock/archive HTTP/1.1\r\nHost: other\r\nContent-Type: text/plain\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n");

        assertThat(response.status()).isEqualTo(204);
        assertThat(castles.exchanges().get(0).request().bodyText()).isEqualTo("hi");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /castles/a b HTTP/1.1\r\nHost: mock\r\n\r\n",
                "GET /castles HTTP/1.1\r\nHost: mock\r\nBad Name: 1\r\n\r\n",
                "GET /castles HTTP/1.1\r\n\r\n",
                "GET /castles HTTP/1.1\r\nHost: mock\r\nExpect: miracles\r\n\r\n",
                "POST /archive HTTP/1.1\r\nHost: mock\r\nContent-Length: 9\r\n\r\nshort",
                "POST /archive HTTP/1.1\r\nHost: mock\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n",
                "\u0016\u0003\u0001 hello"
            })
    void whatIsNotHttpIsRefusedAndFailsTheTest(String message) {
        Response response = raw(message);

        assertThat(response.status()).isGreaterThanOrEqualTo(400).isNotEqualTo(500);
        assertThat(json(response).at("/violations/0/code").asText()).isEqualTo("syntax");
        assertThatThrownBy(() -> castles.finish("test")).isInstanceOf(AssertionError.class);
    }

    @Test
    void aHeadPastTheLimitIsRefused() {
        Response response = get("/castles", "X-Long", "x".repeat(InputLimits.HEAD_BYTES));

        assertThat(response.status()).isEqualTo(431);
        assertThat(response.bodyText()).contains("64 KB");
    }

    @Test
    void closingFreesThePortAndAPortInUseIsNamed() {
        int port = castles.port();
        assertThatThrownBy(() -> builder().port(port).start())
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll("Port " + port, "in use");

        restart(builder().port(port));
        assertThat(castles.url()).isEqualTo("http://127.0.0.1:" + port);
        assertThat(get("/castles").status()).isEqualTo(200);
    }

    @Test
    void noMutatedRequestEndsInA500AHangOrAStackTrace() {
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            assertThat(statusesOfMutatedRequests()).contains(200, 201, 204, 400, 401, 404, 405, 406, 415);
        } finally {
            System.setErr(err);
        }
        assertThat(printed.toString(UTF_8).lines()).allMatch(line -> line.startsWith("parley: warning: "));
    }

    private Set<Integer> statusesOfMutatedRequests() {
        List<String> seeds = List.of(
                "GET /v1/castles?limit=5&region=a HTTP/1.1\r\nHost: mock\r\nAccept: application/json;q=0.5\r\nPrefer: code=200\r\nCookie: a=b\r\n\r\n",
                "HEAD /castles/42 HTTP/1.1\r\nHost: mock\r\nParley-State: castle exists; id=1\r\nOrigin: http://localhost\r\nAccept: application/xml\r\n\r\n",
                "POST /castles HTTP/1.1\r\nHost: mock\r\nAuthorization: Bearer x\r\nContent-Type: application/json; charset=utf-8\r\nContent-Length: 46\r\n\r\n{\"name\":\"a\",\"rooms\":[{\"name\":\"b\",\"floor\":1e3}]}",
                "QUERY /archive HTTP/1.1\r\nHost: mock\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Encoding: identity\r\nTransfer-Encoding: chunked\r\n\r\n5\r\n--b--\r\n0\r\n\r\n");
        String alphabet = "%/?&=;,:\"\\{}[]*.-+ \t\r\n\0\u00ff09ae";
        Random random = new Random(1);
        Set<Integer> statuses = new TreeSet<>();
        for (int run = 0; run < 1500; run++) {
            StringBuilder message = new StringBuilder(seeds.get(run % seeds.size()));
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                int at = random.nextInt(message.length());
                message.replace(
                        at,
                        at + random.nextInt(2),
                        random.nextInt(4) == 0 ? "" : "" + alphabet.charAt(random.nextInt(alphabet.length())));
            }
            Response response = raw(message.toString());
            assertThat(response.status()).as("%s", message).isNotIn(500, 501);
            statuses.add(response.status());
        }
        return statuses;
    }

    private Response raw(String message) {
        return RawSocketClient.send(castles.port(), message.getBytes(ISO_8859_1));
    }

    static byte[] gzip(int kilobytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            byte[] spaces = " ".repeat(1024).getBytes(UTF_8);
            for (int i = 0; i < kilobytes; i++) {
                out.write(spaces);
            }
        }
        return packed.toByteArray();
    }
}
