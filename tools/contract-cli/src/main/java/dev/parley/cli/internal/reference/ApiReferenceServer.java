package dev.parley.cli.internal.reference;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.server.HttpResponder;
import dev.parley.mock.internal.server.MockServerPort;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.standalone.SocketlessMock;
import dev.parley.reference.internal.ApiReferenceInput;
import dev.parley.reference.internal.page.ReferenceHtmlRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Serves an API reference on loopback, with its mock under {@code /mock}. Both expose fixtures, so requests from other
 * origins are rejected, and so are non-local host names (DNS rebinding).
 */
final class ApiReferenceServer implements HttpResponder, AutoCloseable {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final Pattern LOCAL_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1)(:\\d{1,5})?");

    private final List<SocketlessMock> mocks = new ArrayList<>();
    private final MockServerPort port;
    private volatile Response page = textResponse(503, "The reference is still being written. Reload in a moment.");

    ApiReferenceServer(ApiReferenceInputLoader sources, Optional<String> address, int portNumber) {
        ApiReferenceInput source = sources.referenceSource();
        for (OpenApiSpec spec : source.specs()) {
            MockOptions options = new MockOptions(sources.provider(), source.project());
            options.spec(spec);
            options.useFixtures = !sources.provider().isEmpty();
            mocks.add(new SocketlessMock(options));
        }
        port = MockServerPort.open(MockServerPort.LOOPBACK, portNumber, this, source.project());
        try {
            String html = ReferenceHtmlRenderer.render(
                    source.buildPage(api -> Optional.of(address.orElse(port.url() + mockPath(api)))), true);
            page = Response.of(200)
                    .withBody("text/html; charset=utf-8", html)
                    .withHeader("Content-Security-Policy", "frame-ancestors 'none'");
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
    }

    String url() {
        return port.url();
    }

    @Override
    public ResponseDelivery respond(Request request) {
        return ResponseDelivery.immediate(respondTo(request)
                .withHeader("X-Content-Type-Options", "nosniff")
                .withHeader("Cross-Origin-Resource-Policy", "same-origin"));
    }

    @Override
    public Response rejectUnreadable(Request head, int status, RuleViolation violation) {
        return textResponse(status, violation.toString());
    }

    @Override
    public void close() {
        port.close();
    }

    private Response respondTo(Request request) {
        String host = request.headers().first("Host").orElse("");
        if (!LOCAL_HOST.matcher(host).matches()
                || !request.headers().all("Origin").stream().allMatch(("http://" + host)::equalsIgnoreCase)) {
            return textResponse(403, "This server accepts requests only from its own page, on localhost.");
        }
        for (int i = 0; i < mocks.size(); i++) {
            if (request.path().startsWith(mockPath(i) + "/")) {
                // An example may be HTML, which must not run as a page of this origin.
                Request inner = request.withTarget(
                        request.target().substring(mockPath(i).length()));
                return mocks.get(i).respond(inner).withHeader("Content-Security-Policy", "sandbox");
            }
        }
        if (request.method().equals("POST") && request.path().equals("/try")) {
            try {
                return textResponse(200, TryItFormHandler.run(Json.parse(request.body()), mocks));
            } catch (ParleyException | IllegalArgumentException e) {
                return textResponse(400, String.valueOf(e.getMessage()));
            }
        }
        return request.path().equals("/") && request.method().matches("GET|HEAD")
                ? page
                : textResponse(404, "The reference is at /, and its mock under /mock.");
    }

    private static String mockPath(int api) {
        return api == 0 ? "/mock" : "/mock" + (api + 1);
    }

    private static Response textResponse(int status, String text) {
        return Response.of(status).withBody(TEXT, text);
    }
}
