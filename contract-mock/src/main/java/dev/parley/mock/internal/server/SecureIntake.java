package dev.parley.mock.internal.server;

import dev.parley.mock.internal.tls.Keys;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import wiremock.org.eclipse.jetty.server.Server;
import wiremock.org.eclipse.jetty.server.SslConnectionFactory;
import wiremock.org.eclipse.jetty.util.ssl.SslContextFactory;

/** The shared server's second connector, for TLS. It is created for the first TLS connection. */
final class SecureIntake {
    private static @Nullable Intake running;

    private SecureIntake() {}

    static synchronized Intake get() throws IOException {
        if (running == null) {
            running = start(Engine.intake().getServer());
        }
        return running;
    }

    private static Intake start(Server server) throws IOException {
        SslContextFactory.Server keys = new SslContextFactory.Server();
        keys.setSslContext(Keys.ofThisJvm().server());
        SslConnectionFactory tls = new SslConnectionFactory(keys, "HTTP/1.1");
        tls.setEnsureSecureRequestCustomizer(false);
        Intake intake = new Intake(server, tls, new Intake.Connections());
        try {
            intake.start();
        } catch (Exception e) {
            throw new IOException("TLS did not start: " + e.getMessage(), e);
        }
        return intake;
    }
}
