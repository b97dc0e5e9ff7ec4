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
 * The parts of a response that a stub or a {@code Prefer} header specifies.
 *
 * @param body the given fields, or a missing node if there are none
 * @param origin the source, for messages, such as "the stub at CastleClientTest.java:21"
 */
public record Chosen(
        int status, JsonNode body, Optional<String> example, Headers headers, Expects expects, String origin) {

    public static Chosen of(int status, JsonNode body, String origin) {
        if (status < 200 || status > 599) {
            throw new ParleyException("A response cannot have the status " + status + ". Give one from 200 to 599.");
        }
        return new Chosen(status, body, Optional.empty(), Headers.of(), Expects.NONE, origin);
    }

    /** Selects the named example: from the default status if that has it, otherwise from the first status that does. */
    public static Chosen ofExample(Endpoint endpoint, String name, String origin) {
        Map<String, Integer> statuses = new LinkedHashMap<>();
        int usual = endpoint.usualStatus();
        endpoint.answer(usual).ifPresent(answer -> examples(answer).forEach(known -> statuses.put(known, usual)));
        // If there are other responses, the {@code default} response describes errors.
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

    /** Returns the base response, with these headers replacing its own and these fields merged into its body. */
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
        // For a media range, the given body decides the media type, not the generated one.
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
