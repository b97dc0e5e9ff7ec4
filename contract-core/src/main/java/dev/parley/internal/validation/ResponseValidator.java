package dev.parley.internal.validation;

import dev.parley.http.Response;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.ParameterReader;
import java.util.List;
import java.util.stream.Collectors;

/** Validates a response against its operation. */
final class ResponseValidator {
    private ResponseValidator() {}

    static void validate(Endpoint endpoint, String method, Response response, ViolationCollector collector) {
        DeclaredResponse declared = endpoint.declaredResponse(response.status()).orElse(null);
        if (declared == null) {
            if (!endpoint.allowsStatus(response.status())) {
                String statuses = endpoint.declaredResponses().stream()
                        .map(DeclaredResponse::key)
                        .collect(Collectors.joining(" or "));
                collector.add(
                        ViolationCodes.STATUS,
                        "status",
                        statuses,
                        Integer.toString(response.status()),
                        endpoint.node().get("responses"));
            }
            return;
        }
        for (Parameter header : declared.headers()) {
            collector.validateParameter(new ParameterReader(response.headers()), header, ViolationCodes.MISSING_HEADER);
        }
        checkBody(declared, method, response, collector);
    }

    private static void checkBody(
            DeclaredResponse declared, String method, Response response, ViolationCollector collector) {
        boolean isBodiless = DeclaredResponse.isBodiless(method, response.status());
        if (isBodiless || declared.contents().isEmpty()) {
            if (response.hasBody()) {
                collector.add(
                        isBodiless ? ViolationCodes.UNEXPECTED_BODY : ViolationCodes.UNDECLARED_BODY,
                        "body",
                        "no body",
                        Text.count(response.body().length, "byte"),
                        declared.node());
            }
        } else if (response.hasBody() || canBeEmpty(response)) {
            collector.validateBody(declared.contents(), response.headers(), response.body(), declared.node());
        } else if (!isPlaceholder(declared.contents())) {
            collector.add(
                    ViolationCodes.MISSING_BODY,
                    "body",
                    ViolationCollector.describeMediaTypes(declared.contents()),
                    RuleViolation.MISSING,
                    declared.node());
        }
    }

    /** An empty body is a valid text, file, form or stream, but not valid JSON or XML. */
    private static boolean canBeEmpty(Response response) {
        return MediaType.of(response.headers())
                .filter(type -> !type.isJson() && !type.isXml())
                .isPresent();
    }

    /** Spec generators write a media range without a schema for a response that they know nothing about. */
    private static boolean isPlaceholder(List<DeclaredContent> contents) {
        return contents.stream().anyMatch(content -> content.mediaType().isRange() && !content.hasSchema());
    }
}
