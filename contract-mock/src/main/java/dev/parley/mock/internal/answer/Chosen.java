package dev.parley.mock.internal.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Nearest;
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

    private static Stream<String> examples(Answer answer) {
        return answer.contents().stream()
                .flatMap(content -> content.examples().keySet().stream())
                .filter(name -> !name.isEmpty());
    }
}
