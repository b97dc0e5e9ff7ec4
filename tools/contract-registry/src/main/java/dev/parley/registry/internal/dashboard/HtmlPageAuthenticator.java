package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.RequestAuthenticator;
import io.javalin.http.Context;

/** An authenticator that sends errors as HTML pages. */
interface HtmlPageAuthenticator extends RequestAuthenticator {
    @Override
    default void sendError(Context context, HttpProblemException problem) {
        PageRenderer.showError(context, problem);
    }
}
