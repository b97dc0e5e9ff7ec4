package dev.parley.junit5;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.util.UUID;

/** A careless client: it swallows every error status. */
record TowerClient(String url) {
    static final String SECRET = "hush-";

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    HttpResponse<String> get(Object id) {
        return send(HttpRequest.newBuilder(URI.create(url + "/towers/" + id)));
    }

    /** Sends fresh ids, times and secrets with each call. */
    HttpResponse<String> build(String nameAsJson) {
        String body = "{\"name\": %s, \"reference\": \"%s\", \"orderedAt\": \"%s\", \"gateCode\": \"%s\"}"
                .formatted(nameAsJson, UUID.randomUUID(), Instant.now(), secret());
        return send(HttpRequest.newBuilder(URI.create(url + "/towers?key=" + secret()))
                .header("Authorization", "Bearer " + secret())
                .header("Cookie", "session=" + secret())
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .header("X-Trace", "" + System.nanoTime())
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(body)));
    }

    private static String secret() {
        return SECRET + System.nanoTime();
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }
}
