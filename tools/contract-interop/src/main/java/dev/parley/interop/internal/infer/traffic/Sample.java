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
 * One call, still with its secrets.
 *
 * @param location its file and line
 * @param origin such as {@code https://castles.example}; a Postman variable; or empty text if its source has no hosts
 * @param response empty if nobody saved one
 */
public record Sample(
        String location,
        String origin,
        Request request,
        Optional<Response> response,
        Optional<Carried> sent,
        Optional<Carried> received,
        Hints hints) {
    /** An order that owes nothing to the files' own. */
    static final Comparator<Sample> ORDER = Comparator.comparing((Sample sample) -> sample.request.target())
            .thenComparing(sample -> sample.request.method())
            .thenComparingInt(Sample::status)
            .thenComparing(sample -> sample.request.body(), Arrays::compare)
            .thenComparing(sample -> sample.response.map(Response::body).orElse(new byte[0]), Arrays::compare)
            .thenComparing(sample -> sample.request.headers().toString())
            .thenComparing(Sample::origin);

    private static final Set<Integer> REFUSALS = Set.of(400, 401, 405, 406, 415, 422);

    /** A servlet container adds this to a link until it knows that cookies work. */
    private static final Pattern SESSION_IN_PATH = Pattern.compile("(?i)^([^?]*?);jsessionid=[^/;?]*");

    /** A body where HTTP allows none is a browser's cached copy, and is dropped. */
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

    /** 0 if there is no response. */
    public int status() {
        return response.map(Response::status).orElse(0);
    }

    /** Whether the server found fault with the request, which then says little of what a good one is. */
    public boolean isRefused() {
        return REFUSALS.contains(status());
    }

    public boolean lacksSentBody() {
        return sent.filter(body -> body.kind() == Carried.Kind.UNKNOWN).isPresent();
    }

    public boolean lacksReceivedBody() {
        return received.filter(body -> body.kind() == Carried.Kind.UNKNOWN).isPresent();
    }

    /** Whether some of its values are not known. */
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

    /** The JSON of a successful answer, or a missing node. */
    public JsonNode result() {
        return received.filter(body -> status() < 300 && body.kind() == Carried.Kind.JSON)
                .map(Carried::value)
                .orElse(MissingNode.getInstance());
    }

    /** An array of values for each query key. */
    public JsonNode query() {
        return marked(Carried.fields(request.query()));
    }

    /** A value of this call, with its {@link Blanks} marked. */
    public JsonNode marked(JsonNode value) {
        return hints.isSketch() ? Blanks.marked(value) : value;
    }
}
