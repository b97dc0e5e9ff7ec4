package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.text.Text;
import dev.parley.spec.Spec;
import dev.parley.validation.Validation;
import dev.parley.validation.Validator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;

/** Sends requests to a registry, and validates each exchange against the registry's OpenAPI file. */
public final class ValidatingApiClient {
    static final Spec SPEC = Spec.load(RestApiRoutes.SPEC_RESOURCE);
    public static final Validator VALIDATOR = Validator.of(SPEC);

    private ValidatingApiClient() {}

    /** A body is JSON, with ' for ". */
    static Request request(String method, String target, String body) {
        Request request = Request.of(method, target);
        return body.isEmpty() ? request : request.withBody("application/json", body.replace('\'', '"'));
    }

    static Request withKey(Request request, String token) {
        return request.withHeader("Authorization", "Bearer " + token);
    }

    /** Any answer must fit the file, and so must each request that was taken. */
    public static Response checked(String url, Request request) {
        Response response = send(url, request);
        Validation asked = VALIDATOR.validate(request);
        String operation =
                asked.operation().orElseThrow(() -> new AssertionError(asked)).id();
        assertThat(VALIDATOR.validate(operation, response).violations())
                .as("the answer to %s: %s", request, response.bodyText())
                .isEmpty();
        if (response.status() < 400) {
            assertThat(asked.violations())
                    .as("%s %s, which was taken", request, request.bodyText())
                    .isEmpty();
        }
        return response;
    }

    /**
     * In one write, on a connection of its own. A server may refuse a request by its first line and hang up, and a
     * client that sends the body apart then breaks off without reading the answer.
     */
    static Response send(String url, Request request) {
        URI server = URI.create(url);
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(message(server.getAuthority(), request));
            return response(socket.getInputStream().readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(request.toString(), e);
        }
    }

    private static byte[] message(String host, Request request) {
        StringBuilder head = new StringBuilder(request.method() + " " + request.target() + " HTTP/1.1\r\n");
        request.headers()
                .with("Host", host)
                .with("Connection", "close")
                .with("Content-Length", Integer.toString(request.body().length))
                .forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        return (head + "\r\n" + new String(request.body(), ISO_8859_1)).getBytes(ISO_8859_1);
    }

    private static Response response(byte[] bytes) {
        String[] parts = new String(bytes, ISO_8859_1).split("\r\n\r\n", 2);
        List<String> lines = parts[0].lines().toList();
        Headers headers = Headers.of();
        for (String line : lines.subList(1, lines.size())) {
            headers = headers.plus(Text.before(line, ':'), Text.after(line, ':').strip());
        }
        return Response.of(
                Integer.parseInt(Text.split(lines.get(0), " ").get(1)), headers, parts[1].getBytes(ISO_8859_1));
    }
}
