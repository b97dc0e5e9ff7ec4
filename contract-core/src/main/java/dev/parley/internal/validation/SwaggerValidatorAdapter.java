package dev.parley.internal.validation;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request.Method;
import com.atlassian.oai.validator.model.SimpleRequest;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.LevelResolver;
import com.atlassian.oai.validator.report.ValidationReport;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Validates requests and responses with swagger-request-validator. Only this class needs that optional library. */
final class SwaggerValidatorAdapter {

    private final OpenApiInteractionValidator validator;

    private SwaggerValidatorAdapter(OpenApiSpec spec) {
        SpecNode root = spec.documents().root();
        String uri = root.document().uri();
        String text = Json.compact(root.value());
        boolean refersToFiles =
                Pattern.compile("\"\\$ref\":\"[^#]").matcher(text).find();
        try {
            // Parley has already routed the request, so the base path is removed. By default the library also rejects
            // every property that a schema does not name, although OpenAPI allows them.
            OpenApiInteractionValidator.Builder builder = refersToFiles
                    ? OpenApiInteractionValidator.createForSpecificationUrl(uri)
                    : OpenApiInteractionValidator.createForInlineApiSpecification(text);
            LevelResolver levels = LevelResolver.create()
                    .withLevel("validation.schema.additionalProperties", ValidationReport.Level.IGNORE)
                    .build();
            validator =
                    builder.withBasePathOverride("/").withLevelResolver(levels).build();
        } catch (RuntimeException e) {
            String problem = "The second validator cannot load " + spec.name() + ": " + e.getMessage();
            throw new ParleyException(problem + " Switch " + Setting.SECOND_VALIDATOR + " off for this spec.", e);
        }
    }

    static SwaggerValidatorAdapter forSpec(OpenApiSpec spec, ProjectContext project) {
        return project.cached(SwaggerValidatorAdapter.class, spec, () -> new SwaggerValidatorAdapter(spec));
    }

    List<RuleViolation> validate(MatchedRoute route, Request request) {
        String path = route.endpoint().path();
        for (Map.Entry<String, String> variable : route.variables().entrySet()) {
            path = path.replace("{" + variable.getKey() + "}", variable.getValue());
        }
        SimpleRequest.Builder simple =
                new SimpleRequest.Builder(route.endpoint().method(), path);
        Headers headers = request.headers();
        headers.names().forEach(name -> simple.withHeader(name, headers.all(name)));
        NameValuePairs query = NameValuePairs.ofQuery(request.query());
        query.names().forEach(name -> simple.withQueryParam(name, request.query(name)));
        return toViolations(route.endpoint(), () -> {
            if (request.hasBody()) {
                simple.withBody(BodyDecompressor.decompress(headers, request.body()));
            }
            return validator.validateRequest(simple.build());
        });
    }

    List<RuleViolation> validate(Endpoint endpoint, Response response) {
        SimpleResponse.Builder simple = SimpleResponse.Builder.status(response.status());
        Headers headers = response.headers();
        headers.names().forEach(name -> simple.withHeader(name, headers.all(name)));
        return toViolations(endpoint, () -> {
            if (response.hasBody()) {
                simple.withBody(BodyDecompressor.decompress(headers, response.body()));
            }
            return validator.validateResponse(endpoint.path(), Method.valueOf(endpoint.method()), simple.build());
        });
    }

    /** Reports only the key of each message, because its text quotes values that may be secret. */
    private static List<RuleViolation> toViolations(Endpoint endpoint, Supplier<ValidationReport> validation) {
        try {
            return validation.get().getMessages().stream()
                    .filter(message -> message.getLevel() == ValidationReport.Level.ERROR)
                    .map(message -> violation(endpoint, locationOf(message), message.getKey()))
                    .toList();
        } catch (RuntimeException e) {
            String error = "a validator failure with " + e.getClass().getSimpleName();
            return List.of(violation(endpoint, "exchange", error));
        }
    }

    private static String locationOf(ValidationReport.Message message) {
        return message.getContext()
                .flatMap(context -> context.getParameter()
                        .map(parameter -> "parameter " + parameter.getName())
                        .or(() -> context.getPointers().map(pointers -> "body " + pointers.getInstance())))
                .orElse("exchange");
    }

    private static RuleViolation violation(Endpoint endpoint, String location, String error) {
        String expected = "no error from swagger-request-validator";
        return RuleViolation.of(ViolationCodes.SECOND_VALIDATOR, location, expected, error, endpoint.node());
    }
}
