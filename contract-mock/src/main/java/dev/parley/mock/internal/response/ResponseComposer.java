package dev.parley.mock.internal.response;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Builds complete responses from examples and generated data, and applies overrides to them. */
public final class ResponseComposer {
    private static final int MAX_CACHED_MODES = 16;
    /** Shared by all mocks, so that later tests reuse the generated responses. */
    private static final Map<GenerationMode, ResponseGenerator> GENERATORS = new ConcurrentHashMap<>();

    private final OpenApiValidator validator;
    private final ResponseGenerator responseGenerator;
    private final SchemaValueGenerator valueGenerator;

    /** A response and its spec violations. */
    public record ValidatedResponse(Response response, List<RuleViolation> violations) {
        public boolean isValid() {
            return !RuleViolation.hasErrors(violations);
        }
    }

    public ResponseComposer(OpenApiValidator validator, GenerationMode mode) {
        if (GENERATORS.size() > MAX_CACHED_MODES) {
            GENERATORS.clear();
        }
        this.validator = validator;
        this.responseGenerator = GENERATORS.computeIfAbsent(mode, ResponseGenerator::new);
        this.valueGenerator = SchemaValueGenerator.of(mode);
    }

    Response defaultResponse(ValidatedRequest checked) {
        Endpoint endpoint = checked.endpoint().orElseThrow();
        AcceptHeader accept = AcceptHeader.of(checked.request().headers());
        return responseGenerator.generateSerialized(
                endpoint, checked.decodedRequest(), endpoint.successStatus(), accept, Optional.empty());
    }

    /** Builds the response without a request, to validate a stub when it is defined. */
    public ValidatedResponse preview(Endpoint endpoint, ResponseOverride override) {
        return compose(endpoint, Optional.empty(), AcceptHeader.of(Headers.of()), override, Optional.empty());
    }

    ValidatedResponse compose(ValidatedRequest checked, ResponseOverride override, Optional<Response> fixture) {
        AcceptHeader accept = AcceptHeader.of(checked.request().headers());
        return compose(checked.endpoint().orElseThrow(), checked.decodedRequest(), accept, override, fixture);
    }

    /** Builds the response in the first acceptable media type whose schema it conforms to. */
    private ValidatedResponse compose(
            Endpoint endpoint,
            Optional<DecodedRequest> request,
            AcceptHeader accept,
            ResponseOverride override,
            Optional<Response> fixture) {
        Optional<MediaType> explicitType = MediaType.of(override.headers());
        AcceptHeader wanted =
                explicitType.map(type -> new AcceptHeader(List.of(type))).orElse(accept);
        GeneratedResponse base = fixture.filter(any -> explicitType.isEmpty())
                .map(stored -> parseFixture(endpoint, stored))
                .orElseGet(() -> baseResponse(endpoint, request, wanted, override));
        ValidatedResponse first = applyAndValidate(base, endpoint, override);
        List<DeclaredContent> contents =
                first.isValid() || explicitType.isPresent() ? List.of() : endpoint.responseContents(override.status());
        for (DeclaredContent content : wanted.rank(contents).isEmpty() ? contents : wanted.rank(contents)) {
            if (isPlausibleAlternative(content, base, override)) {
                AcceptHeader only = new AcceptHeader(List.of(content.mediaType()));
                ValidatedResponse other =
                        applyAndValidate(baseResponse(endpoint, request, only, override), endpoint, override);
                if (other.isValid()) {
                    return other;
                }
            }
        }
        return first;
    }

    /** Invalid fields must not pass through another media type, such as XML, in which "7" and 7 look the same. */
    private static boolean isPlausibleAlternative(
            DeclaredContent other, GeneratedResponse first, ResponseOverride override) {
        JsonNode otherSchema = other.schema().node().value();
        Optional<Schema> firstSchema = first.body().map(body -> body.content().schema());
        return override.body().isTextual()
                || firstSchema
                        .filter(schema -> !schema.node().value().equals(otherSchema))
                        .isPresent();
    }

    private static GeneratedResponse parseFixture(Endpoint endpoint, Response stored) {
        Optional<DecodedBody> body = stored.hasBody()
                ? BodyCodec.read(endpoint.responseContents(stored.status()), stored.headers(), stored.body())
                : Optional.empty();
        return new GeneratedResponse(stored.status(), stored.headers(), body, false);
    }

    private GeneratedResponse baseResponse(
            Endpoint endpoint, Optional<DecodedRequest> request, AcceptHeader accept, ResponseOverride override) {
        if (endpoint.declaredResponse(override.status()).isEmpty()) {
            return new GeneratedResponse(override.status(), Headers.of(), Optional.empty(), false);
        }
        try {
            GeneratedResponse generated =
                    responseGenerator.generate(endpoint, request, override.status(), accept, override.example());
            // An example requested by name is not silently replaced. Validation will report what is wrong with it.
            return override.example()
                    .filter(name -> !generated.isExample())
                    .flatMap(name -> generated
                            .body()
                            .map(body -> body.content().examples().get(name)))
                    .map(generated::withValue)
                    .orElse(generated);
        } catch (UnsatisfiableSchemaException e) {
            if (override.body().isMissingNode()) {
                throw e;
            }
            // The test may supply exactly the values that could not be generated.
            Optional<DecodedBody> body = accept.rank(endpoint.responseContents(override.status())).stream()
                    .findFirst()
                    .map(ResponseComposer::emptyBody);
            return new GeneratedResponse(override.status(), Headers.of(), body, false);
        }
    }

    private static DecodedBody emptyBody(DeclaredContent content) {
        MediaType type = content.mediaType().isRange() ? MediaType.JSON : content.mediaType();
        return new DecodedBody(content, type, DecodedBody.Kind.WHOLE, MissingNode.getInstance());
    }

    private ValidatedResponse applyAndValidate(GeneratedResponse base, Endpoint endpoint, ResponseOverride override) {
        Response response = override.applyTo(base, valueGenerator);
        return new ValidatedResponse(response, validator.validateResponse(endpoint, endpoint.method(), response));
    }
}
