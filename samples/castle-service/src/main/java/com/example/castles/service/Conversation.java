package com.example.castles.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One request and its response, in JSON. */
record Conversation(HttpExchange http) {
    private static final int LARGEST_BODY = 64 * 1024;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    String header(String name) {
        return Objects.toString(http.getRequestHeaders().getFirst(name), "");
    }

    Optional<String> query(String name) {
        List<String> values = Stream.of(
                        Objects.toString(http.getRequestURI().getRawQuery(), "").split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair[0].equals(name))
                .map(pair -> pair.length == 2 ? URLDecoder.decode(pair[1], UTF_8) : "")
                .toList();
        if (values.size() > 1) {
            throw new Refusal(400, "Give " + name + " once.");
        }
        return values.stream().findFirst();
    }

    JsonNode body() throws IOException {
        if (!header("Content-Type").matches("(?i)application/json\\s*(;.*)?")) {
            throw new Refusal(415, "Send application/json.");
        }
        byte[] body = http.getRequestBody().readNBytes(LARGEST_BODY + 1);
        if (body.length > LARGEST_BODY) {
            throw new Refusal(400, "The body is too large.");
        }
        try {
            return JSON.readTree(body);
        } catch (IOException e) {
            throw new Refusal(400, "The body is not JSON.");
        }
    }

    Conversation withHeader(String name, String value) {
        http.getResponseHeaders().set(name, value);
        return this;
    }

    void answer(int status) throws IOException {
        http.sendResponseHeaders(status, -1);
    }

    void answer(int status, Object value) throws IOException {
        byte[] body = JSON.writeValueAsBytes(value);
        withHeader("Content-Type", status < 400 ? "application/json" : "application/problem+json");
        http.sendResponseHeaders(status, body.length);
        http.getResponseBody().write(body);
    }
}
