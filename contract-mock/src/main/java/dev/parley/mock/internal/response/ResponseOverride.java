package dev.parley.mock.internal.response;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parts of a response that a stub or a {@code Prefer} header specifies.
 *
 * @param body the given fields, or a missing node if there are none
 * @param origin the source, for messages, such as "the stub at CastleClientTest.java:21"
 */
public record ResponseOverride(
        int status,
        JsonNode body,
        Optional<String> example,
        Headers headers,
        ResponseExpectations expects,
        String origin) {

    public static ResponseOverride of(int status, String origin) {
        return of(status, MissingNode.getInstance(), origin);
    }

    public static ResponseOverride of(int status, JsonNode body, String origin) {
        if (status < 200 || status > 599) {
            throw new ParleyException("A response cannot have the status " + status + ". Give one from 200 to 599.");
        }
        return new ResponseOverride(status, body, Optional.empty(), Headers.of(), ResponseExpectations.NONE, origin);
    }

    /** Selects the named example: from the default status if that has it, otherwise from the first status that does. */
    public static ResponseOverride ofExample(Endpoint endpoint, String name, String origin) {
        Map<String, Integer> statuses = new LinkedHashMap<>();
        int success = endpoint.successStatus();
        exampleNames(endpoint.responseContents(success)).forEach(found -> statuses.put(found, success));
        for (DeclaredResponse declared : endpoint.declaredResponses()) {
            // If there are other responses, the {@code default} response describes errors.
            exampleNames(declared.contents())
                    .forEach(found -> statuses.putIfAbsent(found, declared.isDefault() ? 500 : declared.status()));
        }
        Integer status = statuses.get(name);
        if (status == null) {
            String hint =
                    statuses.isEmpty() ? " It has no named examples." : NameSuggestions.hint(name, statuses.keySet());
            throw new ParleyException(endpoint.id() + " has no example \"" + name + "\"." + hint);
        }
        return of(status, origin).withExample(name);
    }

    ResponseOverride withExample(String name) {
        return new ResponseOverride(status, body, Optional.of(name), headers, expects, origin);
    }

    public ResponseOverride withHeaders(Headers newHeaders) {
        return new ResponseOverride(status, body, example, newHeaders, expects, origin);
    }

    public ResponseOverride expecting(ResponseExpectations more) {
        return new ResponseOverride(status, body, example, headers, expects.and(more), origin);
    }

    /** Returns the base response, with these headers replacing its own and these fields merged into its body. */
    Response applyTo(GeneratedResponse base, SchemaValueGenerator generator) {
        Response response = withBody(base, generator);
        Headers merged = response.headers();
        for (String name : headers.names()) {
            merged = merged.without(name);
            for (String value : headers.all(name)) {
                merged = merged.plus(name, value);
            }
        }
        return response.withHeaders(merged);
    }

    private Response withBody(GeneratedResponse base, SchemaValueGenerator generator) {
        DecodedBody baseBody = base.body().orElse(null);
        if (baseBody == null) {
            String type = body.isTextual() ? "text/plain; charset=utf-8" : "application/json";
            return body.isMissingNode() ? base.toResponse() : base.toResponse().withBody(type, Json.text(body));
        }
        DeclaredContent content = baseBody.content();
        JsonNode value = body.isMissingNode() ? baseBody.value() : StubBodyMerger.mergeInto(body, baseBody, generator);
        // For a media range, the given body decides the media type, not the generated one.
        boolean bodyDecidesType = !body.isMissingNode()
                && content.mediaType().isRange()
                && body.isContainerNode() != baseBody.value().isContainerNode();
        Optional<MediaType> explicitType = MediaType.of(headers);
        EncodedBody encoded = explicitType.isEmpty() && bodyDecidesType
                ? BodyCodec.write(content, value)
                : BodyCodec.write(content, explicitType.orElse(baseBody.mediaType()), value);
        return encoded.addTo(Response.of(base.status()).withHeaders(base.headers()));
    }

    private static Stream<String> exampleNames(List<DeclaredContent> contents) {
        return contents.stream()
                .flatMap(content -> content.examples().keySet().stream())
                .filter(name -> !name.isEmpty());
    }
}
