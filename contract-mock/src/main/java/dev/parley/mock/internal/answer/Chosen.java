package dev.parley.mock.internal.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.generation.Reply;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Payload;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The part of an answer that a stub or a {@code Prefer} header settles.
 *
 * @param body the given fields; a missing node if there are none
 * @param origin what chose it, for a message, such as "the stub at CastleClientTest.java:21"
 */
public record Chosen(
        int status, JsonNode body, Optional<String> example, Headers headers, Expects expects, String origin) {

    public static Chosen of(int status, JsonNode body, String origin) {
        if (status < 200 || status > 599) {
            throw new ParleyException("An answer has no status " + status + ". Give one from 200 to 599.");
        }
        return new Chosen(status, body, Optional.empty(), Headers.of(), Expects.NONE, origin);
    }

    /** The example of this name, under the usual status if it has one, else under the first that does. */
    public static Chosen ofExample(Endpoint endpoint, String name, String origin) {
        Map<String, Integer> statuses = new LinkedHashMap<>();
        int usual = endpoint.usualStatus();
        endpoint.answer(usual).ifPresent(answer -> examples(answer).forEach(known -> statuses.put(known, usual)));
        // Beside another response, the default one describes errors.
        endpoint.answers()
                .forEach(answer -> examples(answer)
                        .forEach(known -> statuses.putIfAbsent(known, answer.isDefault() ? 500 : answer.status())));
        Integer status = statuses.get(name);
        if (status == null) {
            throw new ParleyException(endpoint.id() + " has no example \"" + name + "\"."
                    + (statuses.isEmpty() ? " It has no named examples." : Nearest.hint(name, statuses.keySet())));
        }
        return of(status, MissingNode.getInstance(), origin).withExample(name);
    }

    Chosen withExample(String name) {
        return new Chosen(status, body, Optional.of(name), headers, expects, origin);
    }

    public Chosen withHeaders(Headers newHeaders) {
        return new Chosen(status, body, example, newHeaders, expects, origin);
    }

    public Chosen expecting(Expects more) {
        return new Chosen(status, body, example, headers, expects.and(more), origin);
    }

    /** The base, with the chosen headers in place of its own and the chosen fields laid over its body. */
    Response over(Reply base, Values values) {
        Response response = withBody(base, values);
        Headers merged = response.headers();
        for (String name : headers.names()) {
            merged = merged.without(name);
            for (String value : headers.all(name)) {
                merged = merged.plus(name, value);
            }
        }
        return response.withHeaders(merged);
    }

    private Response withBody(Reply base, Values values) {

        Body beneath = base.body().orElse(null);
        if (beneath == null) {
            Response bare = base.toResponse();
            return body.isMissingNode()
                    ? bare
                    : bare.withBody(
                            body.isTextual() ? "text/plain; charset=utf-8" : "application/json", Json.text(body));
        }
        JsonNode value = body.isMissingNode() ? beneath.value() : Overlay.of(body, beneath, values);
        // Under a range, what is given decides the type, and not what would have been made up.
        boolean isOpen = !body.isMissingNode()
                && beneath.content().mediaType().isRange()
                && body.isContainerNode() != beneath.value().isContainerNode();
        Payload payload = MediaType.of(headers)
                .map(pinned -> Bodies.write(beneath.content(), pinned, value))
                .orElseGet(() -> isOpen
                        ? Bodies.write(beneath.content(), value)
                        : Bodies.write(beneath.content(), beneath.mediaType(), value));
        return payload.addTo(Response.of(base.status()).withHeaders(base.headers()));
    }

    private static Stream<String> examples(Answer answer) {
        return answer.contents().stream()
                .flatMap(content -> content.examples().keySet().stream())
                .filter(name -> !name.isEmpty());
    }
}
