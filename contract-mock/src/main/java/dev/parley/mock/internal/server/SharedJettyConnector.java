package dev.parley.mock.internal.server;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.InputLimits;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import wiremock.org.eclipse.jetty.io.Connection;
import wiremock.org.eclipse.jetty.io.EndPoint;
import wiremock.org.eclipse.jetty.server.ConnectionFactory;
import wiremock.org.eclipse.jetty.server.Connector;
import wiremock.org.eclipse.jetty.server.HttpChannelOverHttp;
import wiremock.org.eclipse.jetty.server.HttpConfiguration;
import wiremock.org.eclipse.jetty.server.HttpConnection;
import wiremock.org.eclipse.jetty.server.HttpConnectionFactory;
import wiremock.org.eclipse.jetty.server.Server;
import wiremock.org.eclipse.jetty.server.ServerConnector;

/** A connector that does not listen, but serves the connections that mock ports accept. A new port costs one bind. */
final class SharedJettyConnector extends ServerConnector {
    private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(5);

    private final Map<Object, MockServerPort> portsByNewSocket = new ConcurrentHashMap<>();

    SharedJettyConnector(Server server, ConnectionFactory... protocols) {
        super(server, 1, 1, protocols);
        setAccepting(false);
        setIdleTimeout(IDLE_TIMEOUT.toMillis());
    }

    @Override
    public void open() {}

    void serve(SocketChannel socket, MockServerPort port) throws IOException {
        socket.configureBlocking(false);
        socket.socket().setTcpNoDelay(true);
        portsByNewSocket.put(socket, port);
        getSelectorManager().accept(socket);
    }

    /** Creates HTTP/1.1 connections on a plain or TLS socket. */
    static final class MockConnectionFactory extends HttpConnectionFactory {
        MockConnectionFactory() {
            HttpConfiguration http = getHttpConfiguration();
            http.setSendServerVersion(false);
            http.setSendDateHeader(false);
            http.setHeaderCacheSize(0);
            http.setHeaderCacheCaseSensitive(true);
            http.setRequestHeaderSize(InputLimits.HEAD_BYTES);
            http.setResponseHeaderSize(InputLimits.HEAD_BYTES);
        }

        private static Object channelOf(EndPoint socket) {
            return socket.getTransport() instanceof EndPoint wrapped ? channelOf(wrapped) : socket.getTransport();
        }

        @Override
        public Connection newConnection(Connector connector, EndPoint socket) {
            MockServerPort port =
                    requireNonNull(((SharedJettyConnector) connector).portsByNewSocket.remove(channelOf(socket)));
            HttpConnection connection = new HttpConnection(getHttpConfiguration(), connector, socket, false) {
                @Override
                protected HttpChannelOverHttp newHttpChannel() {
                    return new RawRequestLineChannel(this, port);
                }

                @Override
                public void onClose(Throwable cause) {
                    port.connections().remove(socket);
                    super.onClose(cause);
                }
            };
            port.connections().add(socket);
            return configure(connection, connector, socket);
        }
    }
}
