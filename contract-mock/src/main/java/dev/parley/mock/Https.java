package dev.parley.mock;

import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.X509TrustManager;

/**
 * A mock's HTTPS port, and what a client needs to trust it. The certificate is valid for {@code localhost},
 * {@code 127.0.0.1} and {@code ::1}. Each JVM generates a new one, and keeps the private key only in memory. Only
 * Parley implements this interface, which may gain methods.
 *
 * <pre>{@code
 * HttpClient client = HttpClient.newBuilder().sslContext(castles.https().sslContext()).build();
 * new CastleClient(client, castles.https().url()).get("42");
 * }</pre>
 */
public interface Https {

    /** The password of {@link #trustStoreFile}. The file contains no secret. */
    String TRUST_STORE_PASSWORD = "changeit";

    /** Returns the URL, such as {@code https://127.0.0.1:40124}, without a base path or trailing slash. */
    String url();

    int port();

    /** Returns a new trust store that contains only the mock's certificate. */
    KeyStore trustStore();

    /** Returns the trust store as a PKCS12 file, for a client configured by properties. It is deleted on JVM exit. */
    Path trustStoreFile();

    /** Returns a trust manager that trusts only the mock. */
    X509TrustManager trustManager();

    /** Returns a client SSL context that uses the {@link #trustManager}. */
    SSLContext sslContext();
}
