package dev.parley.registry.internal.http;

import dev.parley.internal.http.ProblemDetails;
import dev.parley.internal.remote.RegistryRefusedException;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Sends a problem response for a request that Jetty or Javalin rejects before it reaches a route. */
final class JettyErrorHandler implements Request.Handler {

    static HttpProblemException problemFor(int status) {
        return switch (status) {
            case 404 ->
                HttpProblemException.notFound(
                        RegistryRefusedException.NO_ROUTE + " They are listed in /api/openapi.json.");
            case 405 -> new HttpProblemException(status, "wrong-method", "This path does not take that method.");
            case 413, 414, 431 ->
                new HttpProblemException(status, "too-large", "The request is larger than the limit.");
            case 503 -> HttpProblemException.unavailable("The server is shutting down. Try again.");
            default ->
                new HttpProblemException(status, status < 500 ? "malformed" : "fault", "The request cannot be read.");
        };
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, ProblemDetails.MEDIA_TYPE);
        response.write(true, ByteBuffer.wrap(problemFor(response.getStatus()).toJson()), callback);
        return true;
    }
}
