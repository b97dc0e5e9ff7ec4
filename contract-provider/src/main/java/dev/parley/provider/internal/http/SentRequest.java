package dev.parley.provider.internal.http;

import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;

/**
 * A request as it was sent.
 *
 * @param original the request before the provider's test changed it
 */
public record SentRequest(Endpoint endpoint, String basePath, Request original, Request request) {
    /** Returns the request with the path that the spec uses. */
    public Request withoutBasePath() {
        return request.path().startsWith(basePath)
                ? request.withTarget(request.target().substring(basePath.length()))
                : request;
    }

    /** Whether this text is in the target or a header only because the provider's test added it. */
    public boolean wasAddedBySetup(String text) {
        return containsText(request, text) && !containsText(original, text);
    }

    private static boolean containsText(Request request, String text) {
        return request.target().contains(text)
                || request.headers().names().stream()
                        .anyMatch(name -> request.headers().all(name).toString().contains(text));
    }
}
