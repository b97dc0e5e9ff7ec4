package dev.parley.generation;

import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.MediaTypeSelector;
import dev.parley.internal.generation.RequestGenerator;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.spec.Spec;
import java.util.Optional;

/**
 * Generates requests and responses that conform to a spec. It uses the spec's examples if they are valid, and otherwise
 * realistic data that is the same on every run and machine. Immutable and thread-safe.
 *
 * <pre>{@code
 * Generator generator = Generator.of(Spec.load("castle-service.yaml")).seed(7);
 * Request request = generator.request("createCastle");
 * Response missing = generator.response("getCastle", 404);
 * }</pre>
 *
 * <p>Name an operation by its id, or by its method and path. Each method throws {@link dev.parley.ParleyException} if
 * the spec does not have the operation, status or media type, or if no value can be found that matches a schema.
 */
public final class Generator {
    private final OpenApiValidator validator;
    private final GenerationMode mode;
    private final RequestGenerator requests;
    private final ResponseGenerator responses;

    private Generator(OpenApiValidator validator, GenerationMode mode) {
        this.validator = validator;
        this.mode = mode;
        this.requests = new RequestGenerator(validator, mode);
        this.responses = new ResponseGenerator(mode);
    }

    /** Returns a generator with seed 0 that also fills in optional values. */
    public static Generator of(Spec spec) {
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.of(spec), ProjectContext.ofProcess());
        return new Generator(validator, GenerationMode.DEFAULT);
    }

    /** Returns a copy that generates different data. The seed does not affect the spec's examples. */
    public Generator seed(long seed) {
        return new Generator(validator, mode.withSeed(seed));
    }

    /** Returns a copy that omits everything optional and generates null for everything nullable. */
    public Generator minimal() {
        return new Generator(validator, mode.minimal());
    }

    /** Returns a copy that ignores the spec's examples and defaults. */
    public Generator withoutExamples() {
        return new Generator(validator, mode.withoutExamples());
    }

    /** Generates a request with placeholder credentials and without the spec's base path. */
    public Request request(String operation) {
        return requests.serialize(requests.generate(endpoint(operation)));
    }

    /** Generates a request whose body has this media type. */
    public Request request(String operation, String mediaType) {
        return requests.serialize(requests.generate(endpoint(operation), Optional.of(MediaType.parse(mediaType))));
    }

    /** Generates the response with the lowest 2xx status, in JSON if there is a choice. */
    public Response response(String operation) {
        return response(operation, endpoint(operation).successStatus());
    }

    /** Generates the response with this status, in JSON if there is a choice. */
    public Response response(String operation, int status) {
        return response(endpoint(operation), Optional.empty(), status, MediaTypeSelector.ACCEPT_ANY);
    }

    /** Generates the response with this status and media type. */
    public Response response(String operation, int status, String mediaType) {
        Endpoint endpoint = endpoint(operation);
        return response(endpoint, Optional.empty(), status, MediaTypeSelector.acceptOnly(endpoint, status, mediaType));
    }

    private Response response(Endpoint endpoint, Optional<DecodedRequest> request, int status, AcceptHeader accept) {
        return responses.generateSerialized(endpoint, request, status, accept, Optional.empty());
    }

    /** Generates a request and its success response, which echoes the request's values unless it is an example. */
    public Exchange exchange(String operation) {
        return exchange(operation, endpoint(operation).successStatus());
    }

    /** Generates a request and the response with this status. */
    public Exchange exchange(String operation, int status) {
        DecodedRequest request = requests.generate(endpoint(operation));
        return new Exchange(
                requests.serialize(request),
                response(request.endpoint(), Optional.of(request), status, MediaTypeSelector.ACCEPT_ANY));
    }

    private Endpoint endpoint(String operation) {
        return validator.spec().operation(operation);
    }
}
