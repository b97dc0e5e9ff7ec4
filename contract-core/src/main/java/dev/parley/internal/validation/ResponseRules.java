package dev.parley.internal.validation;

import dev.parley.http.Response;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.ParameterReader;
import java.util.List;
import java.util.stream.Collectors;

/** Validates a response against its operation. */
final class ResponseRules {
    private ResponseRules() {}

    static void check(Endpoint endpoint, String method, Response response, Findings findings) {
        Answer answer = endpoint.answer(response.status()).orElse(null);
        if (answer == null) {
            if (!endpoint.mayAnswer(response.status())) {
                String declared = endpoint.answers().stream().map(Answer::key).collect(Collectors.joining(" or "));
                findings.add(
                        Codes.STATUS,
                        "status",
                        declared,
                        Integer.toString(response.status()),
                        endpoint.node().get("responses"));
            }
            return;
        }
        for (Parameter header : answer.headers()) {
            findings.parameter(new ParameterReader(response.headers()), header, Codes.MISSING_HEADER);
        }
        checkBody(answer, method, response, findings);
    }

    private static void checkBody(Answer answer, String method, Response response, Findings findings) {
        boolean isBodiless = Answer.isBodiless(method, response.status());
        if (isBodiless || answer.contents().isEmpty()) {
            if (response.hasBody()) {
                findings.add(
                        isBodiless ? Codes.UNEXPECTED_BODY : Codes.UNDECLARED_BODY,
                        "body",
                        "no body",
                        Text.count(response.body().length, "byte"),
                        answer.node());
            }
        } else if (response.hasBody() || canBeEmpty(response)) {
            findings.body(answer.contents(), response.headers(), response.body(), answer.node());
        } else if (!isPlaceholder(answer.contents())) {
            findings.add(
                    Codes.MISSING_BODY, "body", Findings.mediaTypes(answer.contents()), Fault.NOTHING, answer.node());
        }
    }

    /** An empty body is a valid text, file, form or stream, but not valid JSON or XML. */
    private static boolean canBeEmpty(Response response) {
        return MediaType.of(response.headers())
                .filter(type -> !type.isJson() && !type.isXml())
                .isPresent();
    }

    /** Spec generators write a media range without a schema for a response that they know nothing about. */
    private static boolean isPlaceholder(List<Content> contents) {
        return contents.stream().anyMatch(content -> content.mediaType().isRange() && !content.hasSchema());
    }
}
