package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Replies;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Completes a Pact example response so that it conforms to the spec. The example contains only what the consumer uses.
 * The expectations are not changed.
 */
final class Completion {
    private static final Mode MODE = Mode.DEFAULT.minimal();

    private final Replies replies = new Replies(MODE);

    /**
     * If the spec does not allow such a response, returns the example unchanged, so that validation reports the reason.
     */
    Response of(Response example, Request request, Endpoint endpoint, Predicate<List<Object>> isPlaceholder) {
        Optional<Answer> answer = endpoint.answer(example.status());
        if (answer.isEmpty()) {
            return example;
        }
        try {
            Response whole = example.hasBody() ? withWholeBody(example, answer.get(), isPlaceholder) : example;
            boolean lacksBody = !example.hasBody() && !Answer.isBodiless(request.method(), example.status());
            return lacksBody || !answer.get().headers().isEmpty()
                    ? filledIn(whole, request, endpoint, lacksBody)
                    : whole;
        } catch (Unsatisfiable | Malformed e) {
            return example;
        }
    }

    private Response filledIn(Response example, Request request, Endpoint endpoint, boolean lacksBody) {
        Headers accept = example.headers()
                .first("Content-Type")
                .map(type -> Headers.of("Accept", Text.before(type, ';')))
                .orElse(request.headers());
        Response made =
                replies.response(endpoint, Optional.empty(), example.status(), Accept.of(accept), Optional.empty());
        Headers headers = example.headers();
        for (String name : made.headers().names()) {
            if (headers.first(name).isEmpty()) {
                headers = headers.plus(name, made.headers().first(name).orElseThrow());
            }
        }
        return Response.of(example.status(), headers, lacksBody ? made.body() : example.body());
    }

    private static Response withWholeBody(Response example, Answer answer, Predicate<List<Object>> isPlaceholder) {
        Body body = Bodies.read(answer.contents(), example.headers(), example.body())
                .orElse(null);
        if (body == null || body.kind() != Body.Kind.WHOLE || !body.content().hasSchema()) {
            return example;
        }
        Schema schema = body.content().schema();
        if (schema.shape().admits(body.value())) {
            return example;
        }
        JsonNode whole =
                Values.of(MODE).complete(schema, mended(body.value(), schema.shape(), List.of(), isPlaceholder));
        return Response.of(
                example.status(),
                example.headers(),
                Bodies.write(body.content(), body.mediaType(), whole).bytes());
    }

    /**
     * Pact writes "string" where a test requires only a string, but the spec may require a date or an enum value. Such
     * values are replaced with generated ones.
     */
    private static JsonNode mended(
            JsonNode value, Shape shape, List<Object> steps, Predicate<List<Object>> isPlaceholder) {
        if (value.isObject()) {
            ObjectNode object = Json.object();
            value.properties()
                    .forEach(member -> object.set(
                            member.getKey(),
                            mended(
                                    member.getValue(),
                                    shape.property(member.getKey()),
                                    plus(steps, member.getKey()),
                                    isPlaceholder)));
            return object;
        }
        if (value.isArray()) {
            ArrayNode array = Json.array();
            value.forEach(item ->
                    array.add(mended(item, shape.item(array.size()), plus(steps, array.size()), isPlaceholder)));
            return array;
        }
        if (!isPlaceholder.test(steps) || shape.admits(value)) {
            return value;
        }
        String name = steps.isEmpty() ? "" : steps.get(steps.size() - 1).toString();
        return shape.schemas().stream()
                .map(schema -> Values.of(MODE).asText().generate(schema, name))
                .filter(made -> Json.type(made).equals(Json.type(value)) && shape.admits(made))
                .findFirst()
                .orElse(value);
    }

    private static List<Object> plus(List<Object> steps, Object step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }
}
