package dev.parley.provider.internal.discretion;

import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;

/**
 * A request as it went out.
 *
 * @param plain the request before the provider's side changed it
 */
public record Sent(Endpoint endpoint, String basePath, Request plain, Request request) {
    /** The request as the spec knows it. */
    public Request withoutBasePath() {
        return request.path().startsWith(basePath)
                ? request.withTarget(request.target().substring(basePath.length()))
                : request;
    }

    /** Whether this text is in the target or a header, and only since the provider's side changed them. */
    boolean isAdded(String text) {
        return holds(request, text) && !holds(plain, text);
    }

    private static boolean holds(Request request, String text) {
        return request.target().contains(text)
                || request.headers().names().stream()
                        .anyMatch(name -> request.headers().all(name).toString().contains(text));
    }
}
