package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.HttpRoute;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Spoils a good request to each route in every way. No answer is a 5xx, and a refusal is a problem that changes
 * nothing.
 */
class BadInputTest {
    private static final List<String> ODD_TEXTS = List.of("", "a\0b", "'; DROP TABLE documents; --", "x".repeat(2_000));
    private static final List<JsonNode> OTHER_TYPES = Json.values(
                    Json.parse("[\"text\", 1e400, -1, true, [[]], {\"a\": {}}]"))
            .toList();

    private final SoftAssertions all = new SoftAssertions();

    @TempDir
    Path folder;

    private CastleRegistry castles;
    private ValidRequests good;
    private List<String> contents;

    @AfterEach
    void stop() {
        castles.close();
        all.assertAll();
    }

    @Test
    void aBodyThatIsNoJsonObjectIsRefused() {
        start(DatabaseEngine.SQLITE, new TestOptions());
        for (Request request : withBodies()) {
            String json = request.bodyText();
            String deep = "{\"a\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}";
            for (String body : List.of(
                    "",
                    "null",
                    "[]",
                    "\0",
                    json.substring(0, json.length() / 2),
                    json + json,
                    deep,
                    "{\"a\":" + "9".repeat(5_000) + "}")) {
                send(request.withBody("application/json", body), true);
            }
            send(request.withBody("application/json", new byte[] {'{', '"', (byte) 0xff, '"', ':', '1', '}'}), true);
            send(request.withBody("text/plain", json), true);
            send(request.withHeaders(Headers.of()), true);
        }
    }

    /** Parley's validator says which of these the OpenAPI file forbids. */
    @Test
    void aMemberOfTheWrongTypeIsRefused() {
        start(DatabaseEngine.SQLITE, new TestOptions());
        for (Request request : withBodies()) {
            for (JsonNode other : OTHER_TYPES) {
                variants(Json.parse(request.body()), value -> true, other).forEach(body -> {
                    Request spoiled = request.withBody("application/json", Json.compact(body));
                    send(
                            spoiled,
                            !ValidatingApiClient.VALIDATOR
                                    .validate(ValidatingApiClient.withKey(spoiled, "any"))
                                    .isValid());
                });
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void oddTextIsRefusedOrStaysText(DatabaseEngine engine) {
        start(engine, new TestOptions());
        for (String text : ODD_TEXTS) {
            for (Request request : withBodies()) {
                variants(Json.parse(request.body()), JsonNode::isTextual, TextNode.valueOf(text))
                        .forEach(body -> send(request.withBody("application/json", Json.compact(body)), false));
            }
            for (HttpRoute route : castles.server.registry.routes()) {
                targets(route, PercentEncoding.encode(text))
                        .forEach(target -> send(good.of(route).withTarget(target), false));
            }
        }
        assertThat(castles.get(CastleRegistry.VERSION).path("version").asText()).isEqualTo("1.4.0");
    }

    @Test
    void aPageThatCannotBeIsRefused() {
        start(DatabaseEngine.SQLITE, new TestOptions());
        for (Request request : good.byOperation().values()) {
            for (String paging : List.of(
                    "limit=0", "limit=1001", "limit=-1", "limit=x", "limit=99999999999", "after=%00", "after=%27--")) {
                if (request.target().contains("limit=5&after=")) {
                    send(request.withTarget(request.target().replace("limit=5&after=", paging)), true);
                }
            }
        }
    }

    @Test
    void aRequestPastALimitIsRefusedBeforeItIsRead() throws IOException {
        start(DatabaseEngine.SQLITE, new TestOptions());
        for (HttpRoute route : castles.server.registry.routes()) {
            Request request = good.of(route);
            Request longUrl = request.withTarget(request.path() + "?a=" + "x".repeat(InputLimits.HEAD_BYTES));
            for (String head : List.of(
                    head(request, "Content-Length: " + (InputLimits.BODY_BYTES + 1)),
                    head(longUrl, "Content-Length: 0"))) {
                try (Socket socket = new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(castles.server.url()).getPort())) {
                    socket.getOutputStream().write(head.getBytes(UTF_8));
                    List<String> answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .takeWhile(line -> !line.isEmpty())
                            .toList();
                    all.assertThat(answer.get(0)).as(request.toString()).matches("HTTP/1.1 41[34].*");
                    all.assertThat(!isApi(request) || answer.contains("Content-Type: application/problem+json"))
                            .as(request.toString())
                            .isTrue();
                }
            }
        }
        assertThat(castles.contents()).isEqualTo(contents);
    }

    @Test
    void aKeyThatAsksTooOftenIsToldToWaitOnEveryRoute() {
        start(DatabaseEngine.SQLITE, new TestOptions().withRequestsPerSecond(2));
        String token = castles.server.key("eager", Set.of(AccessScope.ADMIN));
        contents = castles.contents();
        Request ask = ValidatingApiClient.withKey(Request.of("GET", "/api/me"), token);
        for (HttpRoute route : castles.server.registry.routes()) {
            if (!route.scope().isEmpty()) {
                Response response;
                // The allowance grows back, so now and then a request gets through.
                int tries = 0;
                do {
                    contents = castles.contents();
                    while (ValidatingApiClient.send(castles.server.url(), ask).status() == 200) {
                        assertThat(tries++).isLessThan(1_000);
                    }
                    response = ValidatingApiClient.send(
                            castles.server.url(), ValidatingApiClient.withKey(good.of(route), token));
                } while (response.status() != 429 && tries++ < 1_000);
                assertThat(response.headers().first("Retry-After"))
                        .as(route.path())
                        .contains("1");
                judge(good.of(route), response, true);
            }
        }
    }

    private void start(DatabaseEngine engine, TestOptions options) {
        castles = new CastleRegistry(engine, folder, options);
        good = new ValidRequests(castles);
        contents = castles.contents();
    }

    private List<Request> withBodies() {
        return good.byOperation().values().stream().filter(Request::hasBody).toList();
    }

    /** A change that has the id of an earlier one is taken for that, so each gets its own. */
    private void send(Request given, boolean mustBeRefused) {
        Request request = given.bodyText().contains("a-first-change")
                ? Request.of(
                        given.method(),
                        given.target(),
                        given.headers(),
                        given.bodyText()
                                .replace("a-first-change", UUID.randomUUID().toString())
                                .getBytes(UTF_8))
                : given;
        judge(
                request,
                ValidatingApiClient.send(
                        castles.server.url(), ValidatingApiClient.withKey(request, castles.server.adminToken)),
                mustBeRefused);
    }

    private void judge(Request request, Response response, boolean mustBeRefused) {
        String what = Text.shorten(request.toString(), 200) + " " + Text.shorten(request.bodyText(), 500) + "\n got "
                + Text.shorten(response.bodyText(), 200);
        all.assertThat(response.status()).as("%s", what).isBetween(mustBeRefused ? 400 : 200, 499);
        if (response.status() >= 400 && isApi(request)) {
            all.assertThat(response.headers().first("Content-Type"))
                    .as("%s", what)
                    .contains("application/problem+json");
        }
        if (!request.method().equals("GET")) {
            List<String> now = castles.contents();
            all.assertThat(response.status() < 400 || now.equals(contents))
                    .as("nothing is changed by %s", what)
                    .isTrue();
            contents = now;
        }
    }

    private static boolean isApi(Request request) {
        return request.path().startsWith("/api/");
    }

    private String head(Request request, String length) {
        return "%s %s HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer %s\r\nContent-Type: application/json\r\nExpect: 100-continue\r\n%s\r\n\r\n"
                .formatted(request.method(), request.target(), castles.server.adminToken, length);
    }

    /** The good target, with the text in place of each of its path's variables and its query's values in turn. */
    private List<String> targets(HttpRoute route, String text) {
        Request request = good.of(route);
        List<String> targets = new ArrayList<>();
        List<String> template = Text.split(route.path(), "/");
        for (int i = 0; i < template.size(); i++) {
            if (template.get(i).matches("[{<*].*")) {
                List<String> segments = new ArrayList<>(Text.split(request.path(), "/"));
                segments.set(i, text);
                targets.add(String.join("/", segments)
                        + request.target().substring(request.path().length()));
            }
        }
        Pattern.compile("=[^&]*")
                .matcher(request.target())
                .results()
                .forEach(value -> targets.add(request.target().substring(0, value.start() + 1)
                        + text
                        + request.target().substring(value.end())));
        return targets;
    }

    /** Copies of a container, each with another of its values, at any depth, replaced. */
    private static List<JsonNode> variants(JsonNode container, Predicate<JsonNode> isReplaced, JsonNode replacement) {
        List<JsonNode> variants = new ArrayList<>();
        BiConsumer<JsonNode, UnaryOperator<JsonNode>> vary = (value, put) -> Stream.concat(
                        Stream.of(replacement).filter(any -> isReplaced.test(value)),
                        variants(value, isReplaced, replacement).stream())
                .map(put)
                .forEach(variants::add);
        container
                .properties()
                .forEach(member -> vary.accept(
                        member.getValue(),
                        other -> container.<ObjectNode>deepCopy().set(member.getKey(), other)));
        if (container.isArray() && !container.isEmpty()) {
            vary.accept(container.get(0), other -> Json.array().add(other));
        }
        return variants;
    }
}
