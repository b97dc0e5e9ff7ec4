package dev.parley.interop.internal.har;

import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.util.List;

/**
 * One request of a HAR file and its response. Secrets are not yet redacted.
 *
 * @param location the file and line
 * @param scheme {@code http} or {@code https}; empty for any other scheme
 * @param host in lower case, with the port unless that is the default; for a non-HTTP URL, the scheme and a colon
 * @param resourceType Chrome's resource type, such as {@code xhr} or {@code image}, or empty
 * @param missing the reasons why the exchange is incomplete, if it is
 */
public record HarEntry(
        String location,
        String scheme,
        String host,
        String resourceType,
        Exchange exchange,
        List<MissingPart> missing) {
    /** What can be missing from an entry. */
    public enum MissingPart {
        HTTP("It is not HTTP."),
        RESPONSE("It got no response."),
        REQUEST_BODY("The request body is missing from the file. Save the HAR file with content."),
        RESPONSE_BODY("The response body is missing from the file. Save the HAR file with content.");

        final String message;

        MissingPart(String message) {
            this.message = message;
        }
    }

    public Request request() {
        return exchange.request();
    }

    public Response response() {
        return exchange.response();
    }
}
