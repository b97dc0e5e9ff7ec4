package dev.parley.interop.internal.infer.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.TrafficSampleHints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One recorded API call. Secrets are not yet redacted.
 *
 * @param location the file and line
 * @param origin such as {@code https://castles.example}, or a Postman variable; empty if the source has no hosts
 * @param response empty if no response was saved
 */
public record TrafficSample(
        String location,
        String origin,
        Request request,
        Optional<Response> response,
        Optional<TrafficSampleBody> requestBody,
        Optional<TrafficSampleBody> responseBody,
        TrafficSampleHints hints) {
    /** A sort order that does not depend on the order in the files. */
    static final Comparator<TrafficSample> ORDER = Comparator.comparing((TrafficSample one) -> one.request.target())
            .thenComparing(TrafficSample::method)
            .thenComparingInt(TrafficSample::status)
            .thenComparing(sample -> sample.request.body(), Arrays::compare)
            .thenComparing(sample -> sample.response.map(Response::body).orElse(new byte[0]), Arrays::compare)
            .thenComparing(sample -> sample.request.headers().toString())
            .thenComparing(TrafficSample::origin);

    private static final Set<Integer> REJECTION_STATUSES = Set.of(400, 401, 405, 406, 415, 422);

    /** A servlet container adds this to links until it knows that cookies work. */
    private static final Pattern SESSION_IN_PATH = Pattern.compile("(?i)^([^?]*?);jsessionid=[^/;?]*");

    /** Drops a response body where HTTP allows none, since that is the browser's cached copy. */
    static TrafficSample of(
            String location, String origin, Request sent, Optional<Response> given, TrafficSampleHints hints) {
        Request request = sent.withTarget(SESSION_IN_PATH.matcher(sent.target()).replaceFirst("$1"));
        Optional<Response> response = given.map(full -> DeclaredResponse.isBodiless(request.method(), full.status())
                ? Response.of(full.status()).withHeaders(full.headers())
                : full);
        boolean marks = hints.isAuthored();
        Optional<TrafficSampleBody> requestBody = TrafficSampleBody.parse(request.headers(), request.body(), marks);
        Optional<TrafficSampleBody> responseBody =
                response.flatMap(kept -> TrafficSampleBody.parse(kept.headers(), kept.body(), marks));
        return new TrafficSample(location, origin, request, response, requestBody, responseBody, hints);
    }

    TrafficSample withUnknownBodies(boolean ofRequest, boolean ofResponse) {
        Optional<TrafficSampleBody> sent = ofRequest ? TrafficSampleBody.unknown(request.headers()) : requestBody;
        Optional<TrafficSampleBody> received =
                ofResponse ? TrafficSampleBody.unknown(response.orElseThrow().headers()) : responseBody;
        return new TrafficSample(location, origin, request, response, sent, received, hints);
    }

    public String method() {
        return request.method();
    }

    public boolean isAuthored() {
        return hints.isAuthored();
    }

    public boolean hasResponse() {
        return response.isPresent();
    }

    public String host() {
        return origin.replaceFirst("^https?://", "");
    }

    /** Returns the status, or 0 if there is no response. */
    public int status() {
        return response.map(Response::status).orElse(0);
    }

    /** Whether the server rejected the request. Such a request says little about what a valid one looks like. */
    public boolean isRejected() {
        return REJECTION_STATUSES.contains(status());
    }

    public boolean isRequestBodyUnknown() {
        return requestBody.filter(TrafficSampleBody::isUnknown).isPresent();
    }

    public boolean isResponseBodyUnknown() {
        return responseBody.filter(TrafficSampleBody::isUnknown).isPresent();
    }

    public boolean hasUnknownValues() {
        Headers headers = request.headers();
        List<List<String>> headerValues = headers.names().stream()
                .filter(ApiHeaderNames::isParameter)
                .map(headers::all)
                .toList();
        String bodies = new String(request.body(), UTF_8)
                + response.map(given -> new String(given.body(), UTF_8)).orElse("");
        return isAuthored()
                && UnknownValueMarkers.containsPlaceholder(
                        PercentEncoding.decode(request.target()) + bodies + headerValues);
    }

    /** Returns the JSON body of a successful response, or a missing node. */
    public JsonNode successJson() {
        return responseBody
                .filter(body -> status() < 300 && body.kind() == TrafficSampleBody.Kind.JSON)
                .map(TrafficSampleBody::value)
                .orElse(MissingNode.getInstance());
    }

    /** Returns an object with an array of values for each query parameter. */
    public JsonNode queryValues() {
        return markUnknown(TrafficSampleBody.parseFields(request.query()));
    }

    /** Returns a value of this call with its unknown parts replaced by {@link UnknownValueMarkers}. */
    public JsonNode markUnknown(JsonNode value) {
        return hints.isAuthored() ? UnknownValueMarkers.markUnknown(value) : value;
    }
}
