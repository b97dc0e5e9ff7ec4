package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import dev.parley.validation.Validation;
import dev.parley.validation.Validator;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;

/** Sends requests to a registry, and has Parley's validator check each exchange against the registry's OpenAPI file. */
public final class Wire {
    static final Spec SPEC = Spec.load(OwnSpec.RESOURCE);
    public static final Validator VALIDATOR = Validator.of(SPEC);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Wire() {}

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

    static Response send(String url, Request request) {
        HttpRequest.Builder builder = HttpRequest.newBuilder(URI.create(url + request.target()))
                .method(request.method(), HttpRequest.BodyPublishers.ofByteArray(request.body()));
        request.headers().forEach(builder::header);
        try {
            HttpResponse<byte[]> answer = HTTP.send(builder.build(), HttpResponse.BodyHandlers.ofByteArray());
            Headers headers = Headers.of();
            for (Map.Entry<String, List<String>> header : answer.headers().map().entrySet()) {
                headers = headers.plus(header.getKey(), String.join(", ", header.getValue()));
            }
            return Response.of(answer.statusCode(), headers, answer.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(request.toString(), e);
        }
    }
}
