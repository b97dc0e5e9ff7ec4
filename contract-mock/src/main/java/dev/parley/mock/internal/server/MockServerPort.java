package dev.parley.mock.internal.server;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import wiremock.org.eclipse.jetty.io.EndPoint;

/** One listening socket. All its requests go to one responder. */
public final class MockServerPort implements AutoCloseable {
    public static final String LOOPBACK = "127.0.0.1";

    private static final int BACKLOG = 1024;
    private static final int MAX_RETIRED_PORTS = 16;
    private static final AtomicBoolean NEEDS_WARM_UP = new AtomicBoolean(true);
    private static final Deque<MockServerPort> RETIRED = new ArrayDeque<>();
    private static final ExecutorService LISTENERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "parley-mock-port");
        thread.setDaemon(true);
        return thread;
    });

    private final ServerSocketChannel listener;
    private final InetSocketAddress address;
    private final boolean isSecure;
    private final ProjectContext project;
    private final Set<EndPoint> connections = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();
    private volatile HttpResponder responder;

    private MockServerPort(
            InetAddress host, int number, boolean isSecure, HttpResponder responder, ProjectContext project)
            throws IOException {
        this.isSecure = isSecure;
        this.project = project;
        this.listener = bind(host, number);
        this.address = new InetSocketAddress(host, listener.socket().getLocalPort());
        this.responder = responder;
    }

    /** Starts the shared server on another thread, so that the caller can read its spec meanwhile. */
    public static void warmUp() {
        if (NEEDS_WARM_UP.getAndSet(false)) {
            LISTENERS.execute(SharedMockServer::connector);
        }
    }

    /** Listens on this port, or on a free port if the number is 0. */
    public static MockServerPort open(String host, int number, HttpResponder responder, ProjectContext project) {
        return open(host, number, false, responder, project);
    }

    static MockServerPort open(
            String host, int number, boolean isSecure, HttpResponder responder, ProjectContext project) {
        if (number < 0 || number > 65_535) {
            throw new ParleyException("There is no port " + number + ". Give one up to 65535, or 0 for any free port.");
        }
        try {
            MockServerPort port = new MockServerPort(InetAddress.getByName(host), number, isSecure, responder, project);
            LISTENERS.execute(port::listen);
            return port;
        } catch (IOException e) {
            String message =
                    e instanceof BindException && String.valueOf(e.getMessage()).contains("in use")
                            ? "Port " + number + " on " + host
                                    + " is in use. Stop what listens there, or give another port, or 0 for any free one."
                            : "Cannot listen on port " + number + " of " + host + ": " + e.getMessage()
                                    + ". Give an address of this machine and a port that you may open.";
            throw new ParleyException(message, e);
        }
    }

    private static ServerSocketChannel bind(InetAddress address, int number) throws IOException {
        ServerSocketChannel listener = ServerSocketChannel.open();
        try {
            return listener.bind(new InetSocketAddress(address, number), BACKLOG);
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    /** Returns the URL without a trailing slash. */
    public String url() {
        InetAddress host =
                address.getAddress().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address.getAddress();
        String name = host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        return (isSecure ? "https://" : "http://") + name + ":" + number();
    }

    public int number() {
        return address.getPort();
    }

    /** Keeps the port open for a few more tests, so that none reuses its number and late requests are detected. */
    public void retire(HttpResponder lateResponder) {
        responder = lateResponder;
        MockServerPort oldest;
        synchronized (RETIRED) {
            RETIRED.addLast(this);
            oldest = RETIRED.size() > MAX_RETIRED_PORTS ? RETIRED.removeFirst() : null;
        }
        if (oldest != null) {
            LISTENERS.execute(oldest::close);
        }
    }

    /** Closes all connections. The port is free when this method returns. */
    @Override
    public void close() {
        try {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        released.join();
        connections.forEach(EndPoint::close);
    }

    HttpResponder responder() {
        return responder;
    }

    /** Returns the live set of open connections, which the connector updates. */
    Set<EndPoint> connections() {
        return connections;
    }

    private void listen() {
        try {
            while (listener.isOpen()) {
                acceptOne();
            }
        } finally {
            released.complete(true);
        }
    }

    private void acceptOne() {
        try {
            SocketChannel socket = listener.accept();
            (isSecure ? SharedMockServer.tlsConnector() : SharedMockServer.connector()).serve(socket, this);
        } catch (IOException e) {
            if (listener.isOpen()) {
                // For example, no file descriptor is free. Retrying immediately would be a busy loop.
                project.warn("the mock at " + url() + " could not take a connection: " + e.getMessage());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            }
        }
    }
}
