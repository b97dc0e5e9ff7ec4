package dev.parley.mock.internal.server;

import dev.parley.mock.internal.tls.MockTlsKeys;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import wiremock.org.eclipse.jetty.server.Server;
import wiremock.org.eclipse.jetty.server.SslConnectionFactory;
import wiremock.org.eclipse.jetty.util.ssl.SslContextFactory;

/** The shared server's second connector, for TLS. It is created for the first TLS connection. */
final class SharedTlsConnector {
    private static @Nullable SharedJettyConnector running;

    private SharedTlsConnector() {}

    static synchronized SharedJettyConnector get() throws IOException {
        if (running == null) {
            running = start(SharedMockServer.connector().getServer());
        }
        return running;
    }

    private static SharedJettyConnector start(Server server) throws IOException {
        SslContextFactory.Server keys = new SslContextFactory.Server();
        keys.setSslContext(MockTlsKeys.ofThisJvm().serverContext());
        SslConnectionFactory tls = new SslConnectionFactory(keys, "HTTP/1.1");
        tls.setEnsureSecureRequestCustomizer(false);
        SharedJettyConnector connector =
                new SharedJettyConnector(server, tls, new SharedJettyConnector.MockConnectionFactory());
        try {
            connector.start();
        } catch (Exception e) {
            throw new IOException("TLS did not start: " + e.getMessage(), e);
        }
        return connector;
    }
}
