package dev.parley.internal.generation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Request;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredRequestBody;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.internal.wire.DecodedRequest.Argument;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Generates requests that the {@link OpenApiValidator} accepts once they are serialized. Immutable and thread-safe. */
public record RequestGenerator(OpenApiValidator validator, GenerationMode mode) {
    private static final int MAX_ATTEMPTS = 8;
    private static final String PLACEHOLDER = "placeholder";
    private static final String BASIC_PLACEHOLDER =
            Base64.getEncoder().encodeToString(("user:" + PLACEHOLDER).getBytes(UTF_8));
    /** Headers that an HTTP client sets itself, and that would change how the message is parsed. */
    private static final Set<String> TRANSPORT_HEADERS =
            Text.wordSet("content-length content-encoding transfer-encoding host connection expect upgrade cookie");

    /** Uses the body's preferred media type. Throws {@link UnsatisfiableSchemaException} if no request is valid. */
    public DecodedRequest generate(Endpoint endpoint) {
        return generate(endpoint, Optional.empty());
    }

    /** Generates a request whose body has this media type, if one is given. */
    public DecodedRequest generate(Endpoint endpoint, Optional<MediaType> type) {
        List<RuleViolation> violations = List.of();
        for (int i = 0; i < MAX_ATTEMPTS; i++) {
            // Later attempts drop optional parameters, then all that is optional: these can conflict once serialized.
            GenerationMode attemptMode = mode.forAttempt(i, 3);
            List<Argument> arguments = generateParameters(endpoint, attemptMode, i < 2 && !attemptMode.isMinimal());
            DecodedRequest decoded = new DecodedRequest(endpoint, arguments, generateBody(endpoint, type, attemptMode));
            ValidatedRequest validated = validator.validateRequest(endpoint, serialize(decoded));
            if (validated.isValid()) {
                return decoded;
            }
            violations = validated.violations();
        }
        String reason = "every attempt was invalid (" + violations.get(0) + ")";
        throw new UnsatisfiableSchemaException(endpoint.node().location(), "a request for " + endpoint, reason);
    }

    /** Serializes without the base path, and with placeholder credentials for the first security requirement. */
    public Request serialize(DecodedRequest decoded) {
        Request request = decoded.toRequest();
        if (request.headers().first("Content-Length").isPresent()) {
            request = request.withHeader("Content-Length", Integer.toString(request.body().length));
        }
        return withCredentials(decoded.endpoint(), request);
    }

    /** Adds a placeholder for each credential that the request is missing. */
    public Request withCredentials(Endpoint endpoint, Request given) {
        Request request = given;
        List<List<SecurityScheme>> requirements = endpoint.security();
        if (mode.isMinimal() && requirements.contains(List.<SecurityScheme>of())) {
            return request;
        }
        for (SecurityScheme scheme : requirements.stream()
                .filter(requirement -> !requirement.isEmpty())
                .findFirst()
                .orElse(List.of())) {
            if (!scheme.isPresentIn(request)) {
                boolean isBasic = scheme.prefix().equalsIgnoreCase("Basic");
                request = scheme.addTo(request, isBasic ? BASIC_PLACEHOLDER : PLACEHOLDER);
            }
        }
        return request;
    }

    private static List<Argument> generateParameters(Endpoint endpoint, GenerationMode mode, boolean withOptional) {
        List<Argument> arguments = new ArrayList<>();
        for (Parameter parameter : endpoint.parameters()) {
            boolean isSkipped = parameter.node().flag("deprecated")
                    || (parameter.location() == ParameterLocation.HEADER
                            && TRANSPORT_HEADERS.contains(parameter.name().toLowerCase(Locale.ROOT)));
            try {
                if (parameter.required() || (withOptional && !isSkipped)) {
                    arguments.add(new Argument(parameter, ParameterValueGenerator.generate(parameter, mode)));
                }
            } catch (UnsatisfiableSchemaException | InvalidSpecException e) {
                if (parameter.required()) {
                    throw e;
                }
            }
        }
        return arguments;
    }

    private static Optional<DecodedBody> generateBody(
            Endpoint endpoint, Optional<MediaType> type, GenerationMode mode) {
        List<DeclaredContent> declared = endpoint.requestContents();
        List<DeclaredContent> contents = type.isPresent()
                ? List.of(MediaTypeSelector.requireContent(declared, type.get(), "The request of " + endpoint))
                : MediaTypeSelector.ACCEPT_ANY.rank(declared);
        boolean isRequired = type.isPresent()
                || endpoint.requestBody().filter(DeclaredRequestBody::required).isPresent();
        // Most clients refuse to send a body with these methods.
        boolean isGetOrHead = Set.of("GET", "HEAD").contains(endpoint.method());
        if (contents.isEmpty() || (!isRequired && (mode.isMinimal() || isGetOrHead))) {
            return Optional.empty();
        }
        try {
            return Optional.of(MediaTypeSelector.firstSatisfiable(contents, content -> {
                BodyGenerator generator = new BodyGenerator(content, type.filter(given -> !given.isRange()), mode);
                return generator.fromExample(Optional.empty()).orElseGet(generator::generate);
            }));
        } catch (UnsatisfiableSchemaException e) {
            if (isRequired) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
