package dev.parley.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;

/** Makes the one HTTP call of every measured test. */
public final class BenchHttpClient {
    public static final String SHIP =
            "{\"id\":42,\"name\":\"Marta\",\"kind\":\"tug\",\"city\":\"Bergen\",\"tags\":[\"red\",\"old\"],"
                    + "\"registeredAt\":\"2030-01-15T06:30:00Z\",\"owner\":{\"name\":\"Port\",\"email\":\"port@example.com\"}}";

    private BenchHttpClient() {}

    /** Fails unless the response is a 200 that contains {@code expected}. */
    public static void get(String url, String expected) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection();
        connection.setRequestProperty("Accept", "application/json");
        connection.setRequestProperty("Authorization", "Bearer any");
        if (connection.getResponseCode() != 200) {
            throw new IllegalStateException(url + " responded with " + connection.getResponseCode());
        }
        try (InputStream in = connection.getInputStream()) {
            if (!new String(in.readAllBytes(), UTF_8).contains(expected)) {
                throw new IllegalStateException("The response from " + url + " does not contain " + expected);
            }
        }
    }
}
