package dev.parley.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.InputLimits;
import dev.parley.internal.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Base64;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Downloads a spec over HTTP, with size and time limits. */
final class SpecDownloader {
    private static final int MAX_REDIRECTS = 5;
    private static final int TIMEOUT_MILLIS = 15_000;

    private SpecDownloader() {}

    static byte[] fetch(String url, Predicate<String> mayRedirect) throws IOException {
        String current = url;
        for (int hops = 0; hops <= MAX_REDIRECTS; hops++) {
            HttpURLConnection connection = open(URI.create(current));
            try {
                int status = connection.getResponseCode();
                String next = connection.getHeaderField("Location");
                if (status == HttpURLConnection.HTTP_OK) {
                    return readBody(connection, SpecUris.redact(url));
                }
                if (status / 100 != 3 || next == null) {
                    throw new IOException("the server returned status " + status);
                }
                current = SpecUris.resolve(current, Text.before(next, '#'));
                if (!SpecUris.isHttp(current) || !mayRedirect.test(current)) {
                    throw new IOException("it redirects to another host, " + SpecUris.redact(current));
                }
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("it redirects more than " + MAX_REDIRECTS + " times");
    }

    private static HttpURLConnection open(URI uri) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("Accept", "application/json, application/yaml, */*");
        if (uri.getUserInfo() != null) {
            connection.setRequestProperty(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(uri.getUserInfo().getBytes(UTF_8)));
        }
        return connection;
    }

    private static byte[] readBody(HttpURLConnection connection, String name) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(InputLimits.DOWNLOAD_SECONDS);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] chunk = new byte[65_536];
        try (InputStream in = connection.getInputStream()) {
            for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
                if (body.size() + read > InputLimits.FILE_BYTES) {
                    throw InputLimits.tooLarge(InputLimits.FILE_BYTES, name);
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new IOException("it took longer than the limit of " + InputLimits.DOWNLOAD_SECONDS + " s");
                }
                body.write(chunk, 0, read);
            }
        }
        return body.toByteArray();
    }
}
