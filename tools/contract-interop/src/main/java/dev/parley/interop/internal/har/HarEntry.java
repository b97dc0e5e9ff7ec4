package dev.parley.interop.internal.har;

import dev.parley.http.Exchange;
import java.util.List;

/**
 * One request of a HAR file with its answer, still with its secrets.
 *
 * @param location its file and line
 * @param scheme {@code http} or {@code https}; empty for any other
 * @param host in lower case, with its port unless that is the usual one; for a URL that is not HTTP, its scheme and a colon
 * @param resourceType what Chrome says it was fetched as, such as {@code xhr} or {@code image}; else empty
 * @param gaps why the exchange is not whole, if it is not
 */
public record HarEntry(
        String location, String scheme, String host, String resourceType, Exchange exchange, List<Gap> gaps) {
    /** What an entry may lack. */
    public enum Gap {
        HTTP("It is not HTTP."),
        ANSWER("It got no answer."),
        REQUEST_BODY("The file lacks the request's body. Save it with content."),
        RESPONSE_BODY("The file lacks the response's body. Save it with content.");

        private final String sentence;

        Gap(String sentence) {
            this.sentence = sentence;
        }

        String sentence() {
            return sentence;
        }
    }
}
