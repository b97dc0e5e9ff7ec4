package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;

/** The URL of a webhook. Many receivers treat its path as a password, so only the scheme, host and port are shown. */
record WebhookUrl(URI uri) {
    static WebhookUrl of(String url) {
        try {
            URI uri = new URI(url);
            boolean isHttp = List.of("http", "https").contains(String.valueOf(uri.getScheme()));
            boolean hasValidPort = uri.getPort() != 0 && uri.getPort() <= 65_535;
            if (isHttp && hasValidPort && uri.getHost() != null && uri.getRawUserInfo() == null) {
                return new WebhookUrl(uri);
            }
        } catch (URISyntaxException e) {
            // Rejected below. The exception's own message would repeat the URL.
        }
        throw new ParleyException(
                "A webhook's URL must be like https://ci.example.org/hooks/parley, with no user or password before the host.");
    }

    String host() {
        return uri.getHost().toLowerCase(Locale.ROOT);
    }

    int port() {
        return uri.getPort() < 0 ? defaultPort() : uri.getPort();
    }

    /** The host, and the port unless it is the scheme's default. */
    String authority() {
        return port() == defaultPort() ? host() : host() + ":" + port();
    }

    @Override
    public String toString() {
        return uri.getScheme() + "://" + authority();
    }

    private int defaultPort() {
        return uri.getScheme().equals("https") ? 443 : 80;
    }
}
