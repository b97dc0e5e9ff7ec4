package com.example.castles.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Calls the castle service. */
public final class CastleClient {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String url;
    private final String token;

    public CastleClient(String url, String token) {
        this.url = url;
        this.token = token;
    }

    public Optional<Castle> find(String id) throws IOException, InterruptedException {
        HttpResponse<String> response = send(to("/castles/" + encode(id)));
        return response.statusCode() == 404
                ? Optional.empty()
                : Optional.of(JSON.readValue(body(response, 200), Castle.class));
    }

    public List<Castle> inRegion(String region) throws IOException, InterruptedException {
        HttpResponse<String> response = send(to("/castles?region=" + encode(region)));
        return List.of(JSON.readValue(body(response, 200), Castle[].class));
    }

    /** Returns the new castle's id. */
    public String add(String name, String region) throws IOException, InterruptedException {
        String castle =
                JSON.createObjectNode().put("name", name).put("region", region).toString();
        HttpResponse<String> response = send(to("/castles")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(castle)));
        return JSON.readValue(body(response, 201), Castle.class).id();
    }

    /** Returns whether there was such a castle. */
    public boolean remove(String id) throws IOException, InterruptedException {
        HttpResponse<String> response = send(to("/castles/" + encode(id)).DELETE());
        return response.statusCode() != 404 && body(response, 204).isEmpty();
    }

    private HttpRequest.Builder to(String target) {
        return HttpRequest.newBuilder(URI.create(url + target))
                .header("Authorization", "Bearer " + token)
                .timeout(Duration.ofSeconds(30));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String body(HttpResponse<String> response, int expectedStatus) throws IOException {
        if (response.statusCode() != expectedStatus) {
            throw new IOException("The castle service answered " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
