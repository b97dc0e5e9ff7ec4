package dev.parley.mock;

import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.X509TrustManager;

/**
 * A mock's HTTPS port, and what a client needs to trust it. The certificate is for {@code localhost}, {@code 127.0.0.1}
 * and {@code ::1}. It is made anew in each JVM, and its key never leaves memory. Only Parley implements this interface,
 * which may gain methods.
 *
 * <pre>{@code
 * HttpClient client = HttpClient.newBuilder().sslContext(castles.https().sslContext()).build();
 * new CastleClient(client, castles.https().url()).get("42");
 * }</pre>
 */
public interface Https {

    /** The password of {@link #trustStoreFile}. It guards nothing secret. */
    String TRUST_STORE_PASSWORD = "changeit";

    /** Such as {@code https://127.0.0.1:40124}: no base path and no last slash. */
    String url();

    int port();

    /** A new store that holds the mock's certificate alone. */
    KeyStore trustStore();

    /** The same as a PKCS12 file, for a client that is set up by properties. It is deleted when the JVM ends. */
    Path trustStoreFile();

    /** Trusts the mock, and no other server. */
    X509TrustManager trustManager();

    /** A client's context with the {@link #trustManager}. */
    SSLContext sslContext();
}
