package dev.parley.mock.internal.response;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Lets a web page call the mock, following the CORS protocol of the Fetch standard. */
public final class CorsPolicy {
    private static final Pattern LOCAL_ORIGIN =
            Pattern.compile("https?://(([\\w-]+\\.)*localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private final ProjectContext project;
    private final List<String> origins;

    /** Allows local pages and {@code parley.origins} ({@code *} for all). Otherwise any site could read fixtures. */
    public CorsPolicy(ProjectContext project) {
        this.project = project;
        this.origins = project.list(Setting.ORIGINS);
    }

    /** Allows every method and path, so that the page can read the rejection of the actual request. */
    public Response preflight(Request request) {
        Response response = Response.of(204).withHeader("Access-Control-Max-Age", "600");
        for (String suffix : List.of("Method", "Headers")) {
            List<String> requested = request.headers().all("Access-Control-Request-" + suffix);
            if (!requested.isEmpty()) {
                String name = "Access-Control-Allow-" + (suffix.equals("Method") ? "Methods" : suffix);
                response = response.withHeader(name, String.join(", ", requested));
            }
        }
        return addHeaders(request, response);
    }

    /** Adds the headers that let the requesting page read the whole response. */
    public Response addHeaders(Request request, Response response) {
        String origin = request.headers().first("Origin").orElse(null);
        if (origin == null) {
            return response;
        }
        if (!allows(origin)) {
            project.warn("a page of " + Text.shorten(origin, 100)
                    + " may not read the mock's responses. To allow it, list it in " + Setting.ORIGINS
                    + ".");
            return response;
        }
        Headers headers = response.headers();
        return response.withHeaders(headers.with("Access-Control-Allow-Origin", origin)
                .with("Access-Control-Allow-Credentials", "true")
                .with("Access-Control-Expose-Headers", String.join(", ", headers.names()))
                .plus("Vary", "Origin"));
    }

    private boolean allows(String origin) {
        return origins.contains("*")
                || origins.contains(origin)
                || (origin.length() < 300 && LOCAL_ORIGIN.matcher(origin).matches());
    }
}
