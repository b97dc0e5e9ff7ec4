package dev.parley.registry.internal.server;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/** Disconnects slow clients. Jetty has only an idle timeout, which a client can avoid by sending a rare byte. */
final class SlowClientHandler extends Handler.Wrapper {
    /** The average rate at which a body must arrive after the initial timeout. */
    private static final int MIN_BYTES_PER_SECOND = 16 * 1024;

    private final Duration timeout;
    private final Map<Connection, Scheduler.Task> headerTimeouts = new ConcurrentHashMap<>();

    SlowClientHandler(Duration timeout) {
        this.timeout = timeout;
    }

    /** The timeout starts when the connection opens, so it also covers the TLS handshake. */
    void watch(HttpConnectionFactory connections) {
        connections.addEventListener(new Connection.Listener() {
            @Override
            public void onOpened(Connection connection) {
                scheduleHeaderTimeout(connection);
            }

            @Override
            public void onClosed(Connection connection) {
                cancel(headerTimeouts.remove(connection));
            }
        });
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        Connection connection = request.getConnectionMetaData().getConnection();
        cancel(headerTimeouts.remove(connection));
        Request.addCompletionListener(request, failure -> scheduleHeaderTimeout(connection));
        return super.handle(new DeadlineRequest(request), response, callback);
    }

    private void scheduleHeaderTimeout(Connection connection) {
        Runnable disconnect = () -> {
            headerTimeouts.remove(connection);
            connection.getEndPoint().close();
        };
        cancel(headerTimeouts.put(connection, getServer().getScheduler().schedule(disconnect, timeout)));
    }

    private static void cancel(Scheduler.@Nullable Task task) {
        if (task != null) {
            task.cancel();
        }
    }

    /** The body's deadline starts at the first read, because until then the client is waiting for the server. */
    private final class DeadlineRequest extends Request.Wrapper {
        private boolean isStarted;
        private long deadline;

        DeadlineRequest(Request request) {
            super(request);
        }

        @Override
        public Content.@Nullable Chunk read() {
            if (!isStarted) {
                isStarted = true;
                deadline = System.nanoTime() + timeout.toNanos();
            }
            Content.Chunk chunk = super.read();
            if (chunk == null) {
                return System.nanoTime() - deadline > 0
                        ? Content.Chunk.from(new IOException(new TimeoutException("The body is too slow.")), true)
                        : null;
            }
            deadline += TimeUnit.SECONDS.toNanos(chunk.remaining()) / MIN_BYTES_PER_SECOND;
            return chunk;
        }
    }
}
