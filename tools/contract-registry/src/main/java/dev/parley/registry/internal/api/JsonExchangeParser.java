package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.http.JsonBodyReader;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parses the HTTP request and response that an API call describes in JSON, in the same shape as generated ones. */
final class JsonExchangeParser {
    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
    private static final int MAX_HEADERS = 200;

    private JsonExchangeParser() {}

    static Optional<Request> request(JsonBodyReader body) {
        Optional<JsonBodyReader> request = body.object("request", "method", "target", "headers", "body", "base64");
        return request.map(message -> {
            String method = message.name("method");
            String target = message.text("target").orElseThrow(() -> message.missing("target"));
            if (!method.matches("[A-Za-z-]+")) {
                throw message.invalid("method", "an HTTP method, such as GET");
            }
            if (!target.matches("/[^\\s\\p{Cntrl}]*")) {
                throw message.invalid("target", "a percent-encoded path and query, such as /castles?limit=2");
            }
            Headers headers = headers(message);
            return Request.of(method, target, headers, bodyBytes(message, headers));
        });
    }

    static Optional<Response> response(JsonBodyReader body) {
        return body.object("response", "status", "headers", "body", "base64").map(message -> {
            Headers headers = headers(message);
            int status = message.status().orElseThrow(() -> message.missing("status"));
            return Response.of(status, headers, bodyBytes(message, headers));
        });
    }

    /** A body is JSON unless a header says otherwise. */
    private static Headers headers(JsonBodyReader message) {
        ObjectNode given = message.anyObject("headers");
        Headers headers = Headers.of();
        for (Map.Entry<String, JsonNode> header : given.properties()) {
            JsonNode value = header.getValue();
            boolean isOneLine = value.isTextual() && value.asText().matches("[^\\r\\n\\x00]*");
            if (given.size() > MAX_HEADERS || !TOKEN.matcher(header.getKey()).matches() || !isOneLine) {
                // The message omits the header, because it is often a credential.
                throw message.invalid(
                        "headers", "an object of at most " + MAX_HEADERS + " headers, each one line of text");
            }
            headers = headers.plus(header.getKey(), value.asText());
        }
        return message.object().has("body") && MediaType.of(headers).isEmpty()
                ? headers.with("Content-Type", "application/json")
                : headers;
    }

    private static byte[] bodyBytes(JsonBodyReader message, Headers headers) {
        JsonNode body = message.object().path("body");
        Optional<JsonNode> base64 = message.value(
                "base64", "Base64, in place of \"body\"", text -> text.isTextual() && body.isMissingNode());
        if (base64.isPresent()) {
            try {
                return Base64.getDecoder().decode(base64.get().asText());
            } catch (IllegalArgumentException e) {
                throw message.invalid("base64", "Base64");
            }
        }
        if (body.isMissingNode()) {
            return new byte[0];
        }
        if (MediaType.of(headers).filter(MediaType::isJson).isPresent()) {
            return Json.compact(body).getBytes(UTF_8);
        }
        if (!body.isTextual()) {
            throw message.invalid("body", "text, since its Content-Type is not JSON");
        }
        return body.asText().getBytes(UTF_8);
    }
}
