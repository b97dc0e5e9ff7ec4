package dev.parley.internal.validation;

import dev.parley.http.Response;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import java.util.List;

/** Validates a response against its operation. */
final class ResponseValidator {
    private ResponseValidator() {}

    static void validate(Endpoint endpoint, String method, Response response, ViolationCollector collector) {
        DeclaredResponse declared = endpoint.declaredResponse(response.status()).orElse(null);
        if (declared == null) {
            if (!endpoint.allowsStatus(response.status())) {
                String statuses = String.join(" or ", endpoint.responseKeys());
                SpecNode responses = endpoint.node().get("responses");
                collector.add(
                        ViolationCodes.STATUS, "status", statuses, Integer.toString(response.status()), responses);
            }
            return;
        }
        collector.validateHeaders(declared.headers(), response.headers());
        checkBody(declared, method, response, collector);
    }

    private static void checkBody(
            DeclaredResponse declared, String method, Response response, ViolationCollector collector) {
        boolean isBodiless = DeclaredResponse.isBodiless(method, response.status());
        if (isBodiless || declared.contents().isEmpty()) {
            if (response.hasBody()) {
                String code = isBodiless ? ViolationCodes.UNEXPECTED_BODY : ViolationCodes.UNDECLARED_BODY;
                collector.addUnexpectedBody(code, response.body(), declared.node());
            }
        } else if (response.hasBody() || canBeEmpty(response)) {
            collector.validateBody(declared.contents(), response.headers(), response.body(), declared.node());
        } else if (!isPlaceholder(declared.contents())) {
            String expected = ViolationCollector.describeMediaTypes(declared.contents());
            collector.addMissing(ViolationCodes.MISSING_BODY, "body", expected, declared.node());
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
