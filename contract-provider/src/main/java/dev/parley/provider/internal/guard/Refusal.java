package dev.parley.provider.internal.guard;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/**
 * Builds and sends the response with which a strict guard rejects a request: a problem document (RFC 9457) that does
 * not name any spec file.
 */
final class Refusal {
    private static final int MOST_VIOLATIONS = 50;

    private Refusal() {}

    static Response of(CheckedRequest checked, OpenApi spec) {
        int status = checked.refusalStatus();
        ObjectNode problem = Json.object()
                .put("title", "The request does not conform to the API's description")
                .put("status", status)
                .put(
                        "detail",
                        checked.faults().get(0).place() + ": "
                                + message(checked.faults().get(0)));
        ArrayNode violations = problem.putArray("violations");
        // A caller without credentials learns nothing else about the API.
        checked.faults().stream()
                .filter(fault -> status != 401 || fault.code().equals(Codes.CREDENTIALS))
                .limit(MOST_VIOLATIONS)
                .forEach(fault -> violations
                        .addObject()
                        .put("code", fault.code())
                        .put("place", fault.place())
                        .put("message", message(fault)));
        Response response = Response.of(status).withBody("application/problem+json", Json.compact(problem));
        if (status == 405) {
            return response.withHeader(
                    "Allow",
                    String.join(", ", spec.router().methods(checked.request().path())));
        }
        return checked.endpoint().stream()
                .filter(endpoint -> status == 401)
                .flatMap(endpoint -> endpoint.security().stream().flatMap(List::stream))
                .filter(scheme -> !scheme.prefix().isEmpty())
                .findFirst()
                .map(scheme -> response.withHeader("WWW-Authenticate", scheme.prefix() + " realm=\"api\""))
                .orElse(response);
    }

    static void send(Response refusal, HttpServletResponse response) throws IOException {
        byte[] body = refusal.body();
        response.setStatus(refusal.status());
        refusal.headers().forEach(response::setHeader);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    private static String message(Fault fault) {
        return fault.code().equals(Codes.PATH) ? "there is no such path" : Fault.message(fault);
    }
}
