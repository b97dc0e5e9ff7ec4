package dev.parley.cli.internal.reference;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Fault;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.SocketlessMock;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.server.Port;
import dev.parley.mock.internal.server.Responder;
import dev.parley.reference.internal.page.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Serves an API reference on loopback, with its mock under {@code /mock}. Both expose fixtures, so requests from other
 * origins are rejected, and so are non-local host names (DNS rebinding).
 */
final class ReferenceServer implements Responder, AutoCloseable {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1)(:\\d{1,5})?");

    private final List<SocketlessMock> mocks = new ArrayList<>();
    private final Port port;
    private volatile Response page = text(503, "The reference is still being written. Reload in a moment.");

    ReferenceServer(Sources sources, Optional<String> address, int number) {
        for (OpenApi spec : sources.subject().specs()) {
            MockOptions options =
                    new MockOptions(sources.provider(), sources.subject().settings());
            options.spec(spec);
            options.useFixtures = !sources.provider().isEmpty();
            mocks.add(new SocketlessMock(options));
        }
        port = Port.open(Port.LOOPBACK, number, this);
        try {
            String html =
                    Html.of(sources.subject().page(api -> Optional.of(address.orElse(port.url() + prefix(api)))), true);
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
    public Delivery deliver(Request request) {
        return Delivery.plain(answer(request)
                .withHeader("X-Content-Type-Options", "nosniff")
                .withHeader("Cross-Origin-Resource-Policy", "same-origin"));
    }

    @Override
    public Response refuse(Request head, int status, Fault fault) {
        return text(status, fault.toString());
    }

    @Override
    public void close() {
        port.close();
    }

    private Response answer(Request request) {
        String host = request.headers().first("Host").orElse("");
        if (!OWN_HOST.matcher(host).matches()
                || !request.headers().all("Origin").stream().allMatch(("http://" + host)::equalsIgnoreCase)) {
            return text(403, "This server accepts requests only from its own page, on localhost.");
        }
        for (int i = 0; i < mocks.size(); i++) {
            if (request.path().startsWith(prefix(i) + "/")) {
                // An example may be HTML, which must not run as a page of this origin.
                return mocks.get(i)
                        .answer(request.withTarget(
                                request.target().substring(prefix(i).length())))
                        .withHeader("Content-Security-Policy", "sandbox");
            }
        }
        if (request.method().equals("POST") && request.path().equals("/try")) {
            try {
                return text(200, Trial.run(Json.parse(request.body()), mocks));
            } catch (ParleyException | IllegalArgumentException e) {
                return text(400, String.valueOf(e.getMessage()));
            }
        }
        return request.path().equals("/") && request.method().matches("GET|HEAD")
                ? page
                : text(404, "The reference is at /, and its mock under /mock.");
    }

    private static String prefix(int api) {
        return api == 0 ? "/mock" : "/mock" + (api + 1);
    }

    private static Response text(int status, String text) {
        return Response.of(status).withBody(TEXT, text);
    }
}
