package dev.parley.interop.internal.infer.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.text.Percent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * One recorded API call. Secrets are not yet redacted.
 *
 * @param location the file and line
 * @param origin such as {@code https://castles.example}, or a Postman variable; empty if the source has no hosts
 * @param response empty if no response was saved
 */
public record Sample(
        String location,
        String origin,
        Request request,
        Optional<Response> response,
        Optional<Carried> sent,
        Optional<Carried> received,
        Hints hints) {
    /** A sort order that does not depend on the order in the files. */
    static final Comparator<Sample> ORDER = Comparator.comparing((Sample sample) -> sample.request.target())
            .thenComparing(sample -> sample.request.method())
            .thenComparingInt(Sample::status)
            .thenComparing(sample -> sample.request.body(), Arrays::compare)
            .thenComparing(sample -> sample.response.map(Response::body).orElse(new byte[0]), Arrays::compare)
            .thenComparing(sample -> sample.request.headers().toString())
            .thenComparing(Sample::origin);

    private static final Set<Integer> REFUSALS = Set.of(400, 401, 405, 406, 415, 422);

    /** A servlet container adds this to links until it knows that cookies work. */
    private static final Pattern SESSION_IN_PATH = Pattern.compile("(?i)^([^?]*?);jsessionid=[^/;?]*");

    /** Drops a response body where HTTP allows none, since that is the browser's cached copy. */
    static Sample of(String location, String origin, Request sent, Optional<Response> given, Hints hints) {
        Request request = sent.withTarget(SESSION_IN_PATH.matcher(sent.target()).replaceFirst("$1"));
        UnaryOperator<JsonNode> marking = hints.isSketch() ? Blanks::marked : UnaryOperator.identity();
        Optional<Response> response = given.map(whole -> Answer.isBodiless(request.method(), whole.status())
                ? Response.of(whole.status()).withHeaders(whole.headers())
                : whole);
        return new Sample(
                location,
                origin,
                request,
                response,
                Carried.of(request.headers(), request.body(), marking),
                response.flatMap(answer -> Carried.of(answer.headers(), answer.body(), marking)),
                hints);
    }

    Sample withBodies(Optional<Carried> newSent, Optional<Carried> newReceived) {
        return new Sample(location, origin, request, response, newSent, newReceived, hints);
    }

    public String host() {
        return origin.replaceFirst("^https?://", "");
    }

    /** Returns the status, or 0 if there is no response. */
    public int status() {
        return response.map(Response::status).orElse(0);
    }

    /** Whether the server rejected the request. Such a request says little about what a valid one looks like. */
    public boolean isRefused() {
        return REFUSALS.contains(status());
    }

    public boolean lacksSentBody() {
        return sent.filter(body -> body.kind() == Carried.Kind.UNKNOWN).isPresent();
    }

    public boolean lacksReceivedBody() {
        return received.filter(body -> body.kind() == Carried.Kind.UNKNOWN).isPresent();
    }

    public boolean hasBlanks() {
        return hints.isSketch()
                && Blanks.isIn(Percent.decode(request.target())
                        + new String(request.body(), UTF_8)
                        + response.map(answer -> new String(answer.body(), UTF_8))
                                .orElse("")
                        + request.headers().names().stream()
                                .filter(HeaderNames::isParameter)
                                .map(request.headers()::all)
                                .toList());
    }

    /** Returns the JSON body of a successful response, or a missing node. */
    public JsonNode result() {
        return received.filter(body -> status() < 300 && body.kind() == Carried.Kind.JSON)
                .map(Carried::value)
                .orElse(MissingNode.getInstance());
    }

    /** Returns an object with an array of values for each query parameter. */
    public JsonNode query() {
        return marked(Carried.fields(request.query()));
    }

    /** Returns a value of this call with its unknown parts replaced by {@link Blanks}. */
    public JsonNode marked(JsonNode value) {
        return hints.isSketch() ? Blanks.marked(value) : value;
    }
}
