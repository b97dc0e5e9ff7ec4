package dev.parley.internal.generation;

import static dev.parley.internal.wire.ParameterWriter.toHeaderValue;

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
import dev.parley.internal.wire.DecodedBody.Kind;
import dev.parley.internal.wire.DecodedRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Produces an operation's response from its example or generated data. Reuse it: it is thread-safe and has a cache. */
public final class ResponseGenerator {
    private static final int CACHE_SIZE = 512;

    private record CacheKey(Endpoint endpoint, int status, AcceptHeader accept, Optional<String> example) {}

    /** The parts of a response that do not depend on the request. */
    private record Template(GeneratedResponse generated, Response response, Optional<RequestValueEcho> echo) {
        Optional<GeneratedResponse> withRequestValues(Optional<DecodedRequest> request) {
            return echo.flatMap(values -> request.flatMap(values::apply)).map(generated::withValue);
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
     * @param request the request; a generated success response echoes its path and body values
     * @throws UnsatisfiableSchemaException if the body or a required header cannot be generated
     * @throws ParleyException if the operation has no such status or example
     */
    public GeneratedResponse generate(
            Endpoint endpoint,
            Optional<DecodedRequest> request,
            int status,
            AcceptHeader accept,
            Optional<String> example) {
        Template template = templates.get(new CacheKey(endpoint, status, accept, example), this::createTemplate);
        return template.withRequestValues(request).orElse(template.generated());
    }

    /** Like {@link #generate}, but serializes the response. */
    public Response generateSerialized(
            Endpoint endpoint,
            Optional<DecodedRequest> request,
            int status,
            AcceptHeader accept,
            Optional<String> example) {
        Template template = templates.get(new CacheKey(endpoint, status, accept, example), this::createTemplate);
        return template.withRequestValues(request)
                .map(GeneratedResponse::toResponse)
                .orElse(template.response());
    }

    private Template createTemplate(CacheKey key) {
        Endpoint endpoint = key.endpoint();
        int status = key.status();
        Optional<DeclaredResponse> response = endpoint.declaredResponse(status);
        requireStatus(endpoint, status);
        Headers headers = response.map(this::generateHeaders).orElse(Headers.of());
        List<DeclaredContent> contents = acceptableContents(key, endpoint.responseContents(status));
        GeneratedResponse generated = contents.isEmpty() || DeclaredResponse.isBodiless(endpoint.method(), status)
                ? new GeneratedResponse(status, headers, Optional.empty(), false)
                : MediaTypeSelector.firstSatisfiable(contents, content -> withBody(key, headers, content));
        boolean canEcho = !generated.isExample() && status < 300;
        Optional<RequestValueEcho> echo = generated
                .body()
                .filter(body ->
                        canEcho && body.kind() == Kind.WHOLE && body.value().isContainerNode())
                .map(body -> new RequestValueEcho(body, endpoint, status, mode));
        return new Template(generated, generated.toResponse(), echo);
    }

    private static void requireStatus(Endpoint endpoint, int status) {
        if (status < 100 || status > 599) {
            throw new ParleyException(status + " is not an HTTP status. Give one from 100 to 599.");
        }
        if (!endpoint.allowsStatus(status)) {
            throw new ParleyException(endpoint.node().get("responses").location() + ": " + endpoint.id()
                    + " has no response " + status + ". It has " + String.join(", ", endpoint.responseKeys()) + ".");
        }
    }

    private Headers generateHeaders(DeclaredResponse declared) {
        Headers headers = Headers.of();
        for (Parameter header : declared.headers()) {
            if (header.required()) {
                boolean isLength = header.name().equalsIgnoreCase("Content-Length");
                String value = isLength ? "0" : toHeaderValue(header, ParameterValueGenerator.generate(header, mode));
                headers = headers.with(header.name(), value);
            }
        }
        return headers;
    }

    private static List<DeclaredContent> acceptableContents(CacheKey key, List<DeclaredContent> declared) {
        List<DeclaredContent> offered = new ArrayList<>(declared);
        if (key.example().isPresent()) {
            String name = key.example().get();
            offered.removeIf(content -> !content.examples().containsKey(name));
            if (offered.isEmpty()) {
                List<String> names = declared.stream()
                        .flatMap(content -> content.examples().keySet().stream())
                        .filter(example -> !example.isEmpty())
                        .distinct()
                        .toList();
                String known = names.isEmpty() ? "no named examples" : String.join(", ", names);
                String problem = "The response " + key.status() + " of "
                        + key.endpoint().id() + " has no example \"" + name + "\".";
                throw new ParleyException(problem + NameSuggestions.hint(name, names) + " It has " + known + ".");
            }
        }
        List<DeclaredContent> accepted = key.accept().rank(offered);
        return accepted.isEmpty() ? MediaTypeSelector.ACCEPT_ANY.rank(offered) : accepted;
    }

    private GeneratedResponse withBody(CacheKey key, Headers headers, DeclaredContent content) {
        BodyGenerator generator = new BodyGenerator(content, typeWithinRange(content, key.accept()), mode);
        Optional<DecodedBody> example = generator.fromExample(key.example());
        DecodedBody body = example.orElseGet(generator::generate);
        return new GeneratedResponse(key.status(), headers, Optional.of(body), example.isPresent());
    }

    /** For a declared media range, returns the type that the client requests, if the schema can be written in it. */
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
