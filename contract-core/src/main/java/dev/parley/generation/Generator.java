package dev.parley.generation;

import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.Calls;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Offers;
import dev.parley.internal.generation.Replies;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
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
    private final Checker checker;
    private final Mode mode;
    private final Calls calls;
    private final Replies replies;

    private Generator(Checker checker, Mode mode) {
        this.checker = checker;
        this.mode = mode;
        this.calls = new Calls(checker, mode);
        this.replies = new Replies(mode);
    }

    /** Returns a generator with seed 0 that also fills in optional values. */
    public static Generator of(Spec spec) {
        return new Generator(Checker.of(OpenApi.of(spec), ProjectContext.ofProcess()), Mode.DEFAULT);
    }

    /** Returns a copy that generates different data. The seed does not affect the spec's examples. */
    public Generator seed(long seed) {
        return new Generator(checker, mode.withSeed(seed));
    }

    /** Returns a copy that omits everything optional and generates null for everything nullable. */
    public Generator minimal() {
        return new Generator(checker, mode.minimal());
    }

    /** Returns a copy that ignores the spec's examples and defaults. */
    public Generator withoutExamples() {
        return new Generator(checker, mode.withoutExamples());
    }

    /** Generates a request with placeholder credentials and without the spec's base path. */
    public Request request(String operation) {
        return calls.request(calls.call(endpoint(operation)));
    }

    /** Generates a request whose body has this media type. */
    public Request request(String operation, String mediaType) {
        return calls.request(calls.call(endpoint(operation), Optional.of(MediaType.parse(mediaType))));
    }

    /** Generates the response with the lowest 2xx status, in JSON if there is a choice. */
    public Response response(String operation) {
        return response(operation, endpoint(operation).usualStatus());
    }

    /** Generates the response with this status, in JSON if there is a choice. */
    public Response response(String operation, int status) {
        return replies.response(endpoint(operation), Optional.empty(), status, Offers.ANY, Optional.empty());
    }

    /** Generates the response with this status and media type. */
    public Response response(String operation, int status, String mediaType) {
        Endpoint endpoint = endpoint(operation);
        return replies.response(
                endpoint, Optional.empty(), status, Offers.only(endpoint, status, mediaType), Optional.empty());
    }

    /**
     * Generates a request and its success response. The response echoes the request's values unless it is an example
     * from the spec.
     */
    public Exchange exchange(String operation) {
        return exchange(operation, endpoint(operation).usualStatus());
    }

    /** Generates a request and the response with this status. */
    public Exchange exchange(String operation, int status) {
        Call call = calls.call(endpoint(operation));
        return new Exchange(
                calls.request(call),
                replies.response(call.endpoint(), Optional.of(call), status, Offers.ANY, Optional.empty()));
    }

    private Endpoint endpoint(String operation) {
        return checker.spec().operation(operation);
    }
}
