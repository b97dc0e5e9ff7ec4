package dev.parley.mock.internal.answer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import java.util.List;
import java.util.Map;

/**
 * Why a request was not served. The client gets an error response, and the test fails.
 *
 * @param summary the text that follows the request in the message, such as "breaks the spec"
 */
public record Problem(Request request, int status, String summary, List<Fault> faults) {
    private static final int SHOWN_FAULTS = 50;
    private static final int SHOWN_REQUEST = 200;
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
    public static Problem unanswerable(Request request, String cause, List<Fault> faults) {
        return new Problem(request, 501, "cannot be served: " + cause, faults);
    }

    Problem about(Request shown) {
        return new Problem(shown, status, summary, faults);
    }

    /** Returns a problem details response (RFC 9457). */
    public Response response() {
        ObjectNode body = Json.object()
                .put("type", "about:blank")
                .put("title", TITLES.getOrDefault(status, "Bad Request"))
                .put("status", status)
                .put("detail", sentence());
        ArrayNode violations = body.putArray("violations");
        shown().forEach(fault -> violations
                .addObject()
                .put("code", fault.code())
                .put("place", fault.place())
                .put("expected", fault.expected())
                .put("actual", fault.actual())
                .put("source", fault.source())
                .put("warning", fault.isWarning()));
        return Response.of(status).withBody("application/problem+json", Json.pretty(body) + "\n");
    }

    /** Returns a headline and one line for each violation. The text contains no secrets. */
    @Override
    public String toString() {
        return Text.printable(sentence())
                + (faults.isEmpty() ? "" : "\n" + FaultTable.of(shown(), "  "))
                + (faults.size() > SHOWN_FAULTS ? "\n  and " + (faults.size() - SHOWN_FAULTS) + " more" : "");
    }

    private String sentence() {
        return (request.method().equals("?") ? "A request" : Text.shorten(request.toString(), SHOWN_REQUEST)) + " "
                + summary;
    }

    private List<Fault> shown() {
        return faults.subList(0, Math.min(faults.size(), SHOWN_FAULTS));
    }
}
