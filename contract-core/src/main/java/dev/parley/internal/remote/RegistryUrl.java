package dev.parley.internal.remote;

import dev.parley.ParleyException;
import dev.parley.internal.project.Setting;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** Validates and normalizes the URL of a registry. */
final class RegistryUrl {
    private RegistryUrl() {}

    /** Returns the canonical form, without a trailing slash. Errors never quote the URL, as it may have a password. */
    static String normalize(String url) {
        URI uri;
        try {
            uri = new URI(url.replaceFirst("/+$", ""));
        } catch (URISyntaxException e) {
            throw invalidUrl();
        }
        String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
        if (String.valueOf(uri.getRawAuthority()).contains("@")) {
            throw new ParleyException(
                    "The registry's URL contains a user or a password. Remove it, and give the key in PARLEY_TOKEN.");
        }
        if (!(scheme.equals("http") || scheme.equals("https"))
                || uri.getRawAuthority() == null
                || uri.getRawQuery() != null
                || uri.getRawFragment() != null
                || uri.getPort() > 65_535) {
            throw invalidUrl();
        }
        return scheme + "://" + uri.getRawAuthority().toLowerCase(Locale.ROOT) + uri.getRawPath();
    }

    /** Whether an API key sent to this URL could be read on the network. */
    static boolean isUnencryptedRemote(String url) {
        return url.startsWith("http:") && !url.matches("http://(localhost|127\\.[\\d.]+|\\[::1])([:/].*)?");
    }

    private static ParleyException invalidUrl() {
        return new ParleyException(
                "The store is neither a folder nor a registry's URL, such as https://parley.example.org. Change "
                        + Setting.STORE + ".");
    }
}
