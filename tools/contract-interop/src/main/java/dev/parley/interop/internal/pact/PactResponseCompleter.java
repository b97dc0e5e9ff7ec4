package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Completes a Pact example response so that it conforms to the spec. The example contains only what the consumer uses.
 * The expectations are not changed.
 */
record PactResponseCompleter(Endpoint endpoint, Predicate<JsonPath> isTypeOnly) {
    private static final GenerationMode MODE = GenerationMode.DEFAULT.minimal();

    /** If the spec allows no such response, returns the example unchanged, so that validation reports why. */
    Response complete(Response example, Request request) {
        Optional<DeclaredResponse> declared = endpoint.declaredResponse(example.status());
        if (declared.isEmpty()) {
            return example;
        }
        try {
            Response completed = example.hasBody() ? withCompleteBody(example, declared.get()) : example;
            boolean lacksBody = !example.hasBody() && !DeclaredResponse.isBodiless(request.method(), example.status());
            boolean mayLackParts = lacksBody || !declared.get().headers().isEmpty();
            return mayLackParts ? addMissingParts(completed, request, lacksBody) : completed;
        } catch (UnsatisfiableSchemaException | MalformedTextException e) {
            return example;
        }
    }

    private Response addMissingParts(Response example, Request request, boolean lacksBody) {
        Headers headers = example.headers();
        Headers accept = headers.first("Content-Type")
                .map(type -> Headers.of("Accept", Text.before(type, ';')))
                .orElse(request.headers());
        Response generated = new ResponseGenerator(MODE)
                .generateSerialized(
                        endpoint, Optional.empty(), example.status(), AcceptHeader.of(accept), Optional.empty());
        for (String name : generated.headers().names()) {
            if (headers.first(name).isEmpty()) {
                headers = headers.plus(name, generated.headers().first(name).orElseThrow());
            }
        }
        return Response.of(example.status(), headers, lacksBody ? generated.body() : example.body());
    }

    private Response withCompleteBody(Response example, DeclaredResponse declared) {
        DecodedBody body = BodyCodec.read(declared.contents(), example.headers(), example.body())
                .filter(read ->
                        read.kind() == DecodedBody.Kind.WHOLE && read.content().hasSchema())
                .orElse(null);
        if (body == null || body.content().schema().shape().allows(body.value())) {
            return example;
        }
        Schema schema = body.content().schema();
        JsonNode fixed = fixTypeOnlyValues(body.value(), schema.shape(), JsonPath.ROOT);
        JsonNode completed = SchemaValueGenerator.of(MODE).complete(schema, fixed);
        byte[] bytes =
                BodyCodec.write(body.content(), body.mediaType(), completed).bytes();
        return Response.of(example.status(), example.headers(), bytes);
    }

    /**
     * Pact writes "string" where a test requires only a string, but the spec may require a date or an enum value. Such
     * values are replaced with generated ones.
     */
    private JsonNode fixTypeOnlyValues(JsonNode value, SchemaShape shape, JsonPath path) {
        if (value.isObject()) {
            ObjectNode object = Json.object();
            for (String key : Json.keys(value)) {
                object.set(key, fixTypeOnlyValues(value.get(key), shape.property(key), path.child(key)));
            }
            return object;
        }
        if (value.isArray()) {
            return Json.array(IntStream.range(0, value.size())
                    .mapToObj(i -> fixTypeOnlyValues(value.get(i), shape.item(i), path.child(i))));
        }
        if (!isTypeOnly.test(path) || shape.allows(value)) {
            return value;
        }
        String name = path.isRoot() ? "" : path.last().toString();
        return shape.schemas().stream()
                .map(schema -> SchemaValueGenerator.of(MODE).asText().generate(schema, name))
                .filter(generated -> Json.type(generated).equals(Json.type(value)) && shape.allows(generated))
                .findFirst()
                .orElse(value);
    }
}
