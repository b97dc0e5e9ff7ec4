package dev.parley.provider.internal.guard.servlet;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.http.ProblemDetails;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationCodes;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** The response with which a strict guard rejects a request: a problem document (RFC 9457) that names no spec file. */
final class GuardRejectionResponse {
    private static final int MAX_VIOLATIONS = 50;

    private GuardRejectionResponse() {}

    static Response of(ValidatedRequest checked, OpenApiSpec spec) {
        int status = checked.rejectionStatus();
        RuleViolation first = checked.violations().get(0);
        String title = "The request does not conform to the API's description";
        ObjectNode problem = ProblemDetails.of(status, title, first.place() + ": " + message(first))
                .without("type");
        ArrayNode list = problem.putArray("violations");
        // A caller without credentials learns nothing else about the API.
        checked.violations().stream()
                .filter(violation -> status != 401 || violation.code().equals(ViolationCodes.CREDENTIALS))
                .limit(MAX_VIOLATIONS)
                .forEach(violation -> list.addObject()
                        .put("code", violation.code())
                        .put("place", violation.place())
                        .put("message", message(violation)));
        Response response = Response.of(status).withBody(ProblemDetails.MEDIA_TYPE, Json.compact(problem));
        if (status == 405) {
            String path = checked.request().path();
            return response.withHeader("Allow", String.join(", ", spec.router().methods(path)));
        }
        return checked.endpoint().stream()
                .filter(endpoint -> status == 401)
                .flatMap(endpoint -> endpoint.security().stream().flatMap(List::stream))
                .filter(scheme -> !scheme.prefix().isEmpty())
                .findFirst()
                .map(scheme -> response.withHeader("WWW-Authenticate", scheme.prefix() + " realm=\"api\""))
                .orElse(response);
    }

    static void send(Response rejection, HttpServletResponse response) throws IOException {
        byte[] body = rejection.body();
        response.setStatus(rejection.status());
        rejection.headers().forEach(response::setHeader);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    private static String message(RuleViolation violation) {
        boolean isUnknownPath = violation.code().equals(ViolationCodes.PATH);
        return isUnknownPath ? "there is no such path" : RuleViolation.message(violation);
    }
}
