package dev.parley.provider.internal.http;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.PercentEncoding;
import java.util.List;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** The URL of a provider, as given by the user. */
public final class ProviderUrl {

    /** OkHttp sends these unchanged or equivalently encoded. It would drop a tab and turn a backslash into a slash. */
    private static final String UNENCODED_CHARACTERS = "/?:@!$&'()*+,;=%[]{}|^";

    private final HttpUrl url;

    private ProviderUrl(HttpUrl url) {
        this.url = url;
    }

    /** Errors never show the URL, because a mistyped URL may contain a password anywhere. */
    public static ProviderUrl of(String text) {
        HttpUrl url = HttpUrl.parse(text.strip());
        if (url == null) {
            throw new ParleyException(
                    "A URL must start with http:// or https:// and a host, as in http://localhost:8080.");
        }
        if (!url.username().isEmpty() || !url.password().isEmpty()) {
            throw new ParleyException(
                    "A URL cannot contain a user name or password. Send an Authorization header instead.");
        }
        return new ProviderUrl(url);
    }

    /** Parses a base URL, to which the spec's paths are appended. */
    public static ProviderUrl ofProvider(String text) {
        ProviderUrl address = of(text);
        if (address.url.query() != null || address.url.fragment() != null) {
            throw new ParleyException(
                    "The provider's URL cannot have a query or fragment. End it after the port or base path.");
        }
        return address;
    }

    /** The path, without a trailing slash. */
    public String path() {
        return url.encodedPath().replaceFirst("/+$", "");
    }

    /**
     * Chooses the base path to put before an operation's path: the override if there is one, or else the spec's. It
     * does not probe the provider, because with a wrong guess every fixture that expects a 404 would pass.
     */
    public String basePathFor(Endpoint endpoint, @Nullable String override) {
        String given = path();
        if (override != null) {
            String base = ("/" + override.strip()).replaceFirst("^/+", "/").replaceFirst("/+$", "");
            return given.endsWith(base) ? given : given + base;
        }
        List<String> declared = endpoint.basePaths();
        if (declared.contains(given)) {
            return given;
        }
        return declared.stream()
                .filter(base -> base.startsWith(given + "/") && base.indexOf('{') < 0)
                // Some specs repeat the server's base path in each operation's path.
                .filter(base -> !endpoint.requestPath().startsWith(base + "/"))
                .findFirst()
                .orElse(given);
    }

    /** The path and query, as given. */
    public String target() {
        return url.encodedPath() + (url.encodedQuery() == null ? "" : "?" + url.encodedQuery());
    }

    /** The scheme, host and port, such as {@code http://localhost:8080}. */
    public String origin() {
        String root = requireNonNull(url.resolve("/")).toString();
        return root.substring(0, root.length() - 1);
    }

    boolean isHttps() {
        return url.isHttps();
    }

    /** Returns the URL of a request on this host. The request's target must already include the base path. */
    HttpUrl urlOf(Request request) {
        String path = PercentEncoding.encode(request.path(), UNENCODED_CHARACTERS);
        if (!path.startsWith("/") || hasDotSegment(path)) {
            throw new ParleyException("Cannot send " + request + ": a path must start with a slash,"
                    + " and a segment \".\" or \"..\" would lead to another resource. Use another value.");
        }
        String query = request.query().isEmpty() ? null : PercentEncoding.encode(request.query(), UNENCODED_CHARACTERS);
        HttpUrl.Builder builder = url.newBuilder().fragment(null);
        return builder.encodedPath(path).encodedQuery(query).build();
    }

    private static boolean hasDotSegment(String path) {
        String decoded = path.replace("%2e", ".").replace("%2E", ".") + "/";
        return decoded.contains("/./") || decoded.contains("/../");
    }

    @Override
    public String toString() {
        return origin() + path();
    }
}
