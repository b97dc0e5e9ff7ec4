package dev.parley.mock.internal.response;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.ProblemDetails;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import java.util.List;
import java.util.Map;

/**
 * Why a request was not served. The client gets an error response, and the test fails.
 *
 * @param summary the text that follows the request in the message, such as "breaks the spec"
 */
public record MockRequestRejection(Request request, int status, String summary, List<RuleViolation> violations) {
    private static final int MAX_REPORTED_VIOLATIONS = 50;
    private static final int MAX_REQUEST_LENGTH = 200;
    private static final Map<Integer, String> TITLES = Map.of(
            401, "Unauthorized",
            404, "Not Found",
            405, "Method Not Allowed",
            406, "Not Acceptable",
            413, "Content Too Large",
            414, "URI Too Long",
            431, "Request Header Fields Too Large",
            415, "Unsupported Media Type",
            501, "Not Implemented",
            503, "Service Unavailable");

    /** The request is valid, but the mock cannot build a valid response. */
    public static MockRequestRejection cannotRespond(Request request, String cause, List<RuleViolation> violations) {
        return new MockRequestRejection(request, 501, "cannot be served: " + cause, violations);
    }

    MockRequestRejection withRequest(Request masked) {
        return new MockRequestRejection(masked, status, summary, violations);
    }

    /** Returns a problem details response (RFC 9457). */
    public Response response() {
        ObjectNode body = ProblemDetails.of(status, TITLES.getOrDefault(status, "Bad Request"), headline());
        ArrayNode array = body.putArray("violations");
        reportedViolations()
                .forEach(violation -> array.addObject()
                        .put("code", violation.code())
                        .put("place", violation.place())
                        .put("expected", violation.expected())
                        .put("actual", violation.actual())
                        .put("source", violation.source())
                        .put("warning", violation.isWarning()));
        return Response.of(status).withBody(ProblemDetails.MEDIA_TYPE, Json.pretty(body) + "\n");
    }

    /** Returns a headline and one line for each violation. The text contains no secrets. */
    @Override
    public String toString() {
        return Text.printable(headline())
                + (violations.isEmpty() ? "" : "\n" + ViolationTable.format(reportedViolations(), "  "))
                + Text.andMore("\n  ", violations.size() - MAX_REPORTED_VIOLATIONS);
    }

    private String headline() {
        return (request.method().equals("?") ? "A request" : Text.shorten(request.toString(), MAX_REQUEST_LENGTH)) + " "
                + summary;
    }

    private List<RuleViolation> reportedViolations() {
        return violations.subList(0, Math.min(violations.size(), MAX_REPORTED_VIOLATIONS));
    }
}
