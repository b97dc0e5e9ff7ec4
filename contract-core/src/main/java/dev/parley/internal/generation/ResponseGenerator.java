package dev.parley.internal.generation;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.BoundedCache;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.internal.wire.ParameterWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Produces an operation's response from its example, or else from generated data. It is thread-safe and has a cache, so
 * reuse the instance.
 */
public final class ResponseGenerator {
    private static final int CACHE_SIZE = 512;

    private record CacheKey(Endpoint endpoint, int status, AcceptHeader accept, Optional<String> example) {}

    /** The parts of a response that do not depend on the request. */
    private record Template(GeneratedResponse generatedResponse, Response response, Optional<RequestValueEcho> echo) {
        Optional<GeneratedResponse> withRequestValues(Optional<DecodedRequest> decodedRequest) {
            return echo.isEmpty() || decodedRequest.isEmpty()
                    ? Optional.empty()
                    : echo.get().apply(decodedRequest.get()).map(generatedResponse::withValue);
        }
    }

    private final GenerationMode mode;
    private final BoundedCache<CacheKey, Template> templates = new BoundedCache<>(CACHE_SIZE);

    public ResponseGenerator(GenerationMode mode) {
        this.mode = mode;
    }

    /**
     * Generates a response without serializing it. {@code accept} is ignored if it allows none of the status's media
     * types.
     *
     * @param decodedRequest the request; a generated success response echoes its path and body values
     * @throws UnsatisfiableSchemaException if the body or a required header cannot be generated
     * @throws ParleyException if the operation has no such status or example
     */
    public GeneratedResponse generate(
            Endpoint endpoint,
            Optional<DecodedRequest> decodedRequest,
            int status,
            AcceptHeader accept,
            Optional<String> example) {
        Template template = templates.get(new CacheKey(endpoint, status, accept, example), this::createTemplate);
        return template.withRequestValues(decodedRequest).orElse(template.generatedResponse());
    }

    /** Like {@link #generate}, but serializes the response. */
    public Response generateSerialized(
            Endpoint endpoint,
            Optional<DecodedRequest> decodedRequest,
            int status,
            AcceptHeader accept,
            Optional<String> example) {
        Template template = templates.get(new CacheKey(endpoint, status, accept, example), this::createTemplate);
        return template.withRequestValues(decodedRequest)
                .map(GeneratedResponse::toResponse)
                .orElse(template.response());
    }

    private Template createTemplate(CacheKey cacheKey) {
        Optional<DeclaredResponse> declaredResponse = requireDeclaredResponse(cacheKey.endpoint(), cacheKey.status());
        Headers headers =
                generateHeaders(declaredResponse.map(DeclaredResponse::headers).orElse(List.of()));
        List<DeclaredContent> contents = acceptableContents(
                cacheKey, declaredResponse.map(DeclaredResponse::contents).orElse(List.of()));
        GeneratedResponse generatedResponse = contents.isEmpty()
                        || DeclaredResponse.isBodiless(cacheKey.endpoint().method(), cacheKey.status())
                ? new GeneratedResponse(cacheKey.status(), headers, Optional.empty(), false)
                : MediaTypeSelector.firstSatisfiable(contents, content -> withBody(cacheKey, headers, content));
        Optional<RequestValueEcho> echo = generatedResponse
                .body()
                .filter(body -> !generatedResponse.isExample()
                        && cacheKey.status() < 300
                        && body.kind() == DecodedBody.Kind.WHOLE
                        && body.value().isContainerNode())
                .map(body -> new RequestValueEcho(body, cacheKey.endpoint(), cacheKey.status(), mode));
        return new Template(generatedResponse, generatedResponse.toResponse(), echo);
    }

    private static Optional<DeclaredResponse> requireDeclaredResponse(Endpoint endpoint, int status) {
        Optional<DeclaredResponse> declaredResponse = endpoint.declaredResponse(status);
        if (status < 100 || status > 599) {
            throw new ParleyException(status + " is not an HTTP status. Give one from 100 to 599.");
        }
        if (!endpoint.allowsStatus(status)) {
            throw new ParleyException(endpoint.node().get("responses").location() + ": " + endpoint.id()
                    + " has no response " + status + ". It has "
                    + endpoint.declaredResponses().stream()
                            .map(DeclaredResponse::key)
                            .collect(Collectors.joining(", ")) + ".");
        }
        return declaredResponse;
    }

    private Headers generateHeaders(List<Parameter> declared) {
        Headers headers = Headers.of();
        for (Parameter header : declared) {
            if (header.required()) {
                boolean isLength = header.name().equalsIgnoreCase("Content-Length");
                headers = headers.with(
                        header.name(),
                        isLength
                                ? "0"
                                : ParameterWriter.toHeaderValue(
                                        header, ParameterValueGenerator.generate(header, mode)));
            }
        }
        return headers;
    }

    private static List<DeclaredContent> acceptableContents(CacheKey cacheKey, List<DeclaredContent> declared) {
        List<DeclaredContent> offered = new ArrayList<>(declared);
        if (cacheKey.example().isPresent()) {
            String name = cacheKey.example().get();
            offered.removeIf(content -> !content.examples().containsKey(name));
            if (offered.isEmpty()) {
                List<String> names = declared.stream()
                        .flatMap(content -> content.examples().keySet().stream())
                        .filter(known -> !known.isEmpty())
                        .distinct()
                        .toList();
                throw new ParleyException("The response " + cacheKey.status() + " of "
                        + cacheKey.endpoint().id() + " has no example \"" + name + "\"."
                        + NameSuggestions.hint(name, names)
                        + (names.isEmpty()
                                ? " It has no named examples."
                                : " It has " + String.join(", ", names) + "."));
            }
        }
        List<DeclaredContent> accepted = cacheKey.accept().rank(offered);
        return accepted.isEmpty() ? MediaTypeSelector.ACCEPT_ANY.rank(offered) : accepted;
    }

    private GeneratedResponse withBody(CacheKey cacheKey, Headers headers, DeclaredContent content) {
        BodyGenerator bodyGenerator = new BodyGenerator(content, typeWithinRange(content, cacheKey.accept()), mode);
        Optional<DecodedBody> example = bodyGenerator.fromExample(cacheKey.example());
        return new GeneratedResponse(
                cacheKey.status(),
                headers,
                Optional.of(example.orElseGet(bodyGenerator::generate)),
                example.isPresent());
    }

    /**
     * For a declared media range, returns the type that the client requests, if the schema can be serialized in that
     * type.
     */
    private static Optional<MediaType> typeWithinRange(DeclaredContent content, AcceptHeader accept) {
        SchemaShape shape = content.schema().shape();
        boolean isStructured = shape.mayBe("object") || shape.mayBe("array");
        for (MediaType requested : content.mediaType().isRange() ? accept.ranges() : List.<MediaType>of()) {
            boolean canSerialize =
                    !isStructured || requested.isJson() || (requested.isXml() && accept.weight(MediaType.JSON) <= 0);
            if (!requested.isRange()
                    && canSerialize
                    && content.mediaType().matchScore(requested) > 0
                    && accept.weight(requested) > 0) {
                return Optional.of(new MediaType(requested.type(), requested.subtype(), Map.of()));
            }
        }
        return Optional.empty();
    }
}
