package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Completes a Pact example response so that it conforms to the spec. The example contains only what the consumer uses.
 * The expectations are not changed.
 */
final class PactResponseCompleter {
    private static final GenerationMode MODE = GenerationMode.DEFAULT.minimal();

    private final ResponseGenerator responseGenerator = new ResponseGenerator(MODE);

    /** If the spec allows no such response, returns the example unchanged, so that validation reports why. */
    Response complete(Response example, Request request, Endpoint endpoint, Predicate<List<Object>> isTypeOnly) {
        Optional<DeclaredResponse> responseSpec = endpoint.declaredResponse(example.status());
        if (responseSpec.isEmpty()) {
            return example;
        }
        try {
            Response completed =
                    example.hasBody() ? withCompleteBody(example, responseSpec.get(), isTypeOnly) : example;
            boolean isBodyMissing =
                    !example.hasBody() && !DeclaredResponse.isBodiless(request.method(), example.status());
            return isBodyMissing || !responseSpec.get().headers().isEmpty()
                    ? addMissingParts(completed, request, endpoint, isBodyMissing)
                    : completed;
        } catch (UnsatisfiableSchemaException | MalformedTextException e) {
            return example;
        }
    }

    private Response addMissingParts(Response example, Request request, Endpoint endpoint, boolean isBodyMissing) {
        Headers accept = example.headers()
                .first("Content-Type")
                .map(type -> Headers.of("Accept", Text.before(type, ';')))
                .orElse(request.headers());
        Response generated = responseGenerator.generateSerialized(
                endpoint, Optional.empty(), example.status(), AcceptHeader.of(accept), Optional.empty());
        Headers headers = example.headers();
        for (String name : generated.headers().names()) {
            if (headers.first(name).isEmpty()) {
                headers = headers.plus(name, generated.headers().first(name).orElseThrow());
            }
        }
        return Response.of(example.status(), headers, isBodyMissing ? generated.body() : example.body());
    }

    private static Response withCompleteBody(
            Response example, DeclaredResponse responseSpec, Predicate<List<Object>> isTypeOnly) {
        DecodedBody body = BodyCodec.read(responseSpec.contents(), example.headers(), example.body())
                .orElse(null);
        if (body == null
                || body.kind() != DecodedBody.Kind.WHOLE
                || !body.content().hasSchema()) {
            return example;
        }
        Schema schema = body.content().schema();
        if (schema.shape().allows(body.value())) {
            return example;
        }
        JsonNode completed = SchemaValueGenerator.of(MODE)
                .complete(schema, fixTypeOnlyValues(body.value(), schema.shape(), List.of(), isTypeOnly));
        return Response.of(
                example.status(),
                example.headers(),
                BodyCodec.write(body.content(), body.mediaType(), completed).bytes());
    }

    /**
     * Pact writes "string" where a test requires only a string, but the spec may require a date or an enum value. Such
     * values are replaced with generated ones.
     */
    private static JsonNode fixTypeOnlyValues(
            JsonNode value, SchemaShape shape, List<Object> steps, Predicate<List<Object>> isTypeOnly) {
        if (value.isObject()) {
            ObjectNode object = Json.object();
            value.properties()
                    .forEach(member -> object.set(
                            member.getKey(),
                            fixTypeOnlyValues(
                                    member.getValue(),
                                    shape.property(member.getKey()),
                                    append(steps, member.getKey()),
                                    isTypeOnly)));
            return object;
        }
        if (value.isArray()) {
            ArrayNode array = Json.array();
            value.forEach(item -> array.add(
                    fixTypeOnlyValues(item, shape.item(array.size()), append(steps, array.size()), isTypeOnly)));
            return array;
        }
        if (!isTypeOnly.test(steps) || shape.allows(value)) {
            return value;
        }
        String name = steps.isEmpty() ? "" : steps.get(steps.size() - 1).toString();
        return shape.schemas().stream()
                .map(schema -> SchemaValueGenerator.of(MODE).asText().generate(schema, name))
                .filter(generated -> Json.type(generated).equals(Json.type(value)) && shape.allows(generated))
                .findFirst()
                .orElse(value);
    }

    private static List<Object> append(List<Object> steps, Object step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }
}
