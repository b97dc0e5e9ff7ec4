package dev.parley.provider.internal.http;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.text.Percent;
import okhttp3.HttpUrl;

/** A URL that the user gave: where a provider listens. */
public final class Address {

    /** What OkHttp sends unchanged, or in an equal spelling. It would drop a tab, and make a slash of a backslash. */
    private static final String KEPT = "/?:@!$&'()*+,;=%[]{}|^";

    private final HttpUrl url;

    private Address(HttpUrl url) {
        this.url = url;
    }

    /** The URL is never shown in an error, since one that is mistyped may hold a password anywhere. */
    public static Address of(String text) {
        HttpUrl url = HttpUrl.parse(text.strip());
        if (url == null) {
            throw new ParleyException(
                    "A URL must start with http:// or https:// and a host, as in http://localhost:8080.");
        }
        if (!url.username().isEmpty() || !url.password().isEmpty()) {
            throw new ParleyException(
                    "A URL cannot hold a user name or password. Send an Authorization header instead.");
        }
        return new Address(url);
    }

    /** An address under which a spec's paths lie. */
    public static Address ofProvider(String text) {
        Address address = of(text);
        if (address.url.query() != null || address.url.fragment() != null) {
            throw new ParleyException(
                    "The provider's URL cannot have a query or fragment. End it after the port or base path.");
        }
        return address;
    }

    /** The path, without a last slash. */
    public String path() {
        String path = url.encodedPath();
        int end = path.length();
        while (end > 0 && path.charAt(end - 1) == '/') {
            end--;
        }
        return path.substring(0, end);
    }

    /** The path and query, as given. */
    public String target() {
        return url.encodedPath() + (url.encodedQuery() == null ? "" : "?" + url.encodedQuery());
    }

    /** Such as {@code http://localhost:8080}. */
    public String origin() {
        String root = url.newBuilder()
                .encodedPath("/")
                .query(null)
                .fragment(null)
                .build()
                .toString();
        return root.substring(0, root.length() - 1);
    }

    boolean isEncrypted() {
        return url.isHttps();
    }

    /** The URL of a request on this host. Its target is whole: it has the base path already. */
    HttpUrl urlOf(Request request) {
        String path = Percent.encode(request.path(), KEPT);
        if (!path.startsWith("/") || hasDotSegment(path)) {
            throw new ParleyException(
                    "Cannot send " + request
                            + ": a path must start with a slash, and a segment \".\" or \"..\" would lead to another resource. Use another value.");
        }
        return url.newBuilder()
                .encodedPath(path)
                .encodedQuery(request.query().isEmpty() ? null : Percent.encode(request.query(), KEPT))
                .fragment(null)
                .build();
    }

    private static boolean hasDotSegment(String path) {
        String plain = path.replace("%2e", ".").replace("%2E", ".") + "/";
        return plain.contains("/./") || plain.contains("/../");
    }

    @Override
    public String toString() {
        return origin() + path();
    }
}
