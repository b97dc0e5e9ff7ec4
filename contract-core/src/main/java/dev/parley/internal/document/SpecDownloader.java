package dev.parley.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.http.HttpSender;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Predicate;

/** Downloads a spec over HTTP, with size and time limits. */
final class SpecDownloader {
    private static final int MAX_REDIRECTS = 5;
    private static final HttpSender SENDER =
            new HttpSender(15_000, 15_000, InputLimits.DOWNLOAD_SECONDS, Optional.empty());

    private SpecDownloader() {}

    static byte[] fetch(String url, Predicate<String> mayRedirect) throws IOException {
        String current = url;
        for (int hops = 0; hops <= MAX_REDIRECTS; hops++) {
            URI uri = URI.create(current);
            Response response = SENDER.send("GET", uri, headers(uri), new byte[0], SpecUris.redact(url));
            if (response.status() == 200) {
                return response.body();
            }
            String next = response.headers()
                    .first("Location")
                    .orElseThrow(() -> new IOException("the server returned status " + response.status()));
            current = SpecUris.resolve(current, Text.before(next, '#'));
            if (!SpecUris.isHttp(current) || !mayRedirect.test(current)) {
                throw new IOException("it redirects to another host, " + SpecUris.redact(current));
            }
        }
        throw new IOException("it redirects more than " + MAX_REDIRECTS + " times");
    }

    private static Headers headers(URI uri) {
        Headers headers = Headers.of("Accept", "application/json, application/yaml, */*");
        String user = uri.getUserInfo();
        return user == null
                ? headers
                : headers.plus("Authorization", "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
    }
}
