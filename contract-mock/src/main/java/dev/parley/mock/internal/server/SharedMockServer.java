package dev.parley.mock.internal.server;

import com.github.tomakehurst.wiremock.common.JettySettings;
import com.github.tomakehurst.wiremock.core.Options;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.http.AdminRequestHandler;
import com.github.tomakehurst.wiremock.http.StubRequestHandler;
import com.github.tomakehurst.wiremock.jetty11.Jetty11HttpServer;
import dev.parley.mock.internal.server.SharedJettyConnector.MockConnectionFactory;
import dev.parley.mock.internal.tls.MockTlsKeys;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import wiremock.org.eclipse.jetty.io.NetworkTrafficListener;
import wiremock.org.eclipse.jetty.server.Handler;
import wiremock.org.eclipse.jetty.server.Server;
import wiremock.org.eclipse.jetty.server.ServerConnector;
import wiremock.org.eclipse.jetty.server.SslConnectionFactory;
import wiremock.org.eclipse.jetty.util.ssl.SslContextFactory;
import wiremock.org.eclipse.jetty.util.thread.QueuedThreadPool;
import wiremock.org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;

/**
 * WireMock's HTTP server, shared by all mock ports in this JVM. It runs without the WireMock application, which would
 * buffer and unzip bodies without a limit. So it also has no admin API, journal or mappings folder.
 */
final class SharedMockServer extends Jetty11HttpServer {
    private static final int MAX_THREADS = 200;

    private static @Nullable SharedMockServer running;
    private static @Nullable SharedJettyConnector tlsConnector;

    private SharedMockServer() {
        super(new WireMockConfiguration(), null, null);
    }

    /** Starts the server on first use. Its threads are daemons, so it is never stopped. */
    static synchronized SharedJettyConnector connector() {
        if (running == null) {
            SharedMockServer sharedServer = new SharedMockServer();
            sharedServer.start();
            running = sharedServer;
        }
        return (SharedJettyConnector) running.httpConnector;
    }

    /** Starts a second connector for the first TLS connection. */
    static synchronized SharedJettyConnector tlsConnector() throws IOException {
        if (tlsConnector == null) {
            SslContextFactory.Server keys = new SslContextFactory.Server();
            keys.setSslContext(MockTlsKeys.ofThisJvm().serverContext());
            SslConnectionFactory tls = new SslConnectionFactory(keys, "HTTP/1.1");
            tls.setEnsureSecureRequestCustomizer(false);
            SharedJettyConnector secure =
                    new SharedJettyConnector(connector().getServer(), tls, new MockConnectionFactory());
            try {
                secure.start();
            } catch (Exception e) {
                throw new IOException("TLS did not start: " + e.getMessage(), e);
            }
            tlsConnector = secure;
        }
        return tlsConnector;
    }

    @Override
    protected Server createServer(Options unused) {
        QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 2);
        threads.setName("parley-mock");
        threads.setDaemon(true);
        Server server = new Server(threads);
        server.addBean(new ScheduledExecutorScheduler("parley-mock-timer", true));
        server.setErrorHandler(new JettyRequestHandler.BadMessageHandler());
        return server;
    }

    @Override
    protected ServerConnector createHttpConnector(
            String address, int port, JettySettings settings, NetworkTrafficListener listener) {
        return new SharedJettyConnector(jettyServer, new MockConnectionFactory());
    }

    @Override
    protected Handler createHandler(Options unused, AdminRequestHandler admin, StubRequestHandler stubs) {
        return new JettyRequestHandler();
    }
}
