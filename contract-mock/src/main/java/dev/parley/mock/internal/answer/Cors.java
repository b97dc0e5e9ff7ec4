package dev.parley.mock.internal.answer;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Warnings;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Lets a page in a browser call the mock, by the Fetch standard's CORS protocol. */
public final class Cors {
    private static final Pattern LOCAL =
            Pattern.compile("https?://(([\\w-]+\\.)*localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private final List<String> origins;

    /** Allows pages of this machine and of these origins, or any for {@code *}. Any site could else read the fixtures. */
    public Cors(List<String> origins) {
        this.origins = List.copyOf(origins);
    }

    public static boolean isPreflight(Request request) {
        return request.method().equals("OPTIONS")
                && request.headers().first("Access-Control-Request-Method").isPresent();
    }

    /** Agrees to any method and path, so that the page can read the refusal of the request itself. */
    public Response preflight(Request request) {
        Response response = Response.of(204).withHeader("Access-Control-Max-Age", "600");
        for (String part : List.of("Method", "Headers")) {
            List<String> asked = request.headers().all("Access-Control-Request-" + part);
            if (!asked.isEmpty()) {
                response = response.withHeader(
                        "Access-Control-Allow-" + (part.equals("Method") ? "Methods" : part), String.join(", ", asked));
            }
        }
        return share(request, response);
    }

    /** The response, with the headers that let the requesting page read all of it. */
    public Response share(Request request, Response response) {
        String origin = request.headers().first("Origin").orElse(null);
        if (origin == null) {
            return response;
        }
        if (!allows(origin)) {
            Warnings.once("a page of " + Text.shorten(origin, 100)
                    + " may not read the mock's answers. To let it, list it in --origin or " + Setting.ORIGINS + ".");
            return response;
        }
        return response.withHeaders(response.headers()
                .with("Access-Control-Allow-Origin", origin)
                .with("Access-Control-Allow-Credentials", "true")
                .with(
                        "Access-Control-Expose-Headers",
                        String.join(", ", response.headers().names()))
                .plus("Vary", "Origin"));
    }

    private boolean allows(String origin) {
        return origins.contains("*")
                || origins.contains(origin)
                || (origin.length() < 300 && LOCAL.matcher(origin).matches());
    }
}
