package dev.parley.internal.document;

import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.net.URI;
import java.util.Locale;

/** Resolves and normalizes URIs (RFC 3986 section 5), even paths in a jar and names that {@code URI} rejects. */
final class SpecUris {
    private static final String ALLOWED_CHARACTERS = ":/?@!$&'()*+,;=%[]";

    private SpecUris() {}

    /** Resolves a reference that has no fragment. Throws {@code IllegalArgumentException} if it is malformed. */
    static String resolve(String base, String reference) {
        if (reference.isEmpty()) {
            return base;
        }
        String kept = reference.contains("://") ? ALLOWED_CHARACTERS : ALLOWED_CHARACTERS.replace("[]", "");
        URI relative = URI.create(PercentEncoding.encode(reference.replace('\\', '/'), kept));
        int entry = base.lastIndexOf("!/") + 1;
        if (base.startsWith("jar:") && entry > 0 && !relative.isAbsolute()) {
            return base.substring(0, entry) + URI.create(base.substring(entry)).resolve(relative);
        }
        return normalize(URI.create(base).resolve(relative));
    }

    /** Normalizes a URI, so that no file is loaded twice. */
    static String normalize(URI uri) {
        return uri.normalize().toASCIIString().replaceFirst("^file:///", "file:/");
    }

    static boolean isHttp(String uri) {
        return uri.regionMatches(true, 0, "http://", 0, 7) || uri.regionMatches(true, 0, "https://", 0, 8);
    }

    /** The host in lower case; empty for a local file. */
    static String host(String uri) {
        String outer = uri.regionMatches(true, 0, "jar:", 0, 4) ? uri.substring(4) : uri;
        URI parsed = URI.create(outer);
        String host = parsed.getHost() != null ? parsed.getHost() : parsed.getAuthority();
        return host == null ? "" : host.toLowerCase(Locale.ROOT);
    }

    /** Removes the user info and the query, which may contain secrets. */
    static String redact(String uri) {
        return Text.before(uri, '?').replaceFirst("//[^/]*@", "//");
    }
}
