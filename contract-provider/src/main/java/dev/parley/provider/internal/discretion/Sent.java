package dev.parley.provider.internal.discretion;

import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;

/**
 * A request as it was sent.
 *
 * @param original the request before the provider's test changed it
 */
public record Sent(Endpoint endpoint, String basePath, Request plain, Request request) {
    /** Returns the request with the path that the spec uses. */
    public Request withoutBasePath() {
        return request.path().startsWith(basePath)
                ? request.withTarget(request.target().substring(basePath.length()))
                : request;
    }

    /** Whether this text is in the target or a header only because the provider's test added it. */
    boolean isAdded(String text) {
        return holds(request, text) && !holds(plain, text);
    }

    private static boolean holds(Request request, String text) {
        return request.target().contains(text)
                || request.headers().names().stream()
                        .anyMatch(name -> request.headers().all(name).toString().contains(text));
    }
}
