package dev.parley.mock.internal.tls;

import dev.parley.internal.tls.ClientTls;
import dev.parley.mock.Https;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** A mock's HTTPS port and trust material, as exposed to tests. */
public record MockHttpsPort(MockTlsKeys keys, String url, int port) implements Https {
    @Override
    public KeyStore trustStore() {
        return keys.trustStore();
    }

    @Override
    public Path trustStoreFile() {
        return keys.trustStoreFile();
    }

    @Override
    public X509TrustManager trustManager() {
        return MockTlsKeys.runOrFail(() -> (X509TrustManager) ClientTls.trustManagers(trustStore())[0]);
    }

    @Override
    public SSLContext sslContext() {
        return MockTlsKeys.runOrFail(() -> {
            SSLContext client = SSLContext.getInstance("TLS");
            client.init(null, new TrustManager[] {trustManager()}, null);
            return client;
        });
    }
}
