package dev.parley.registry.internal.operations;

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

/** Cuts off clients that send too slowly. Jetty's own limit is on silence, which a byte now and then would evade. */
final class Deadlines extends Handler.Wrapper {
    /** What a body must average, once its allowance is used up. */
    private static final int BYTES_PER_SECOND = 16 * 1024;

    private final Duration allowance;
    private final Map<Connection, Scheduler.Task> awaited = new ConcurrentHashMap<>();

    Deadlines(Duration allowance) {
        this.allowance = allowance;
    }

    /** A connection's time runs from its opening, so it covers a TLS handshake too. */
    void watch(HttpConnectionFactory connections) {
        connections.addEventListener(new Connection.Listener() {
            @Override
            public void onOpened(Connection connection) {
                awaitHead(connection);
            }

            @Override
            public void onClosed(Connection connection) {
                cancel(awaited.remove(connection));
            }
        });
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        Connection connection = request.getConnectionMetaData().getConnection();
        cancel(awaited.remove(connection));
        Request.addCompletionListener(request, failure -> awaitHead(connection));
        return super.handle(new PacedBody(request), response, callback);
    }

    private void awaitHead(Connection connection) {
        Runnable cutOff = () -> {
            awaited.remove(connection);
            connection.getEndPoint().close();
        };
        cancel(awaited.put(connection, getServer().getScheduler().schedule(cutOff, allowance)));
    }

    private static void cancel(Scheduler.@Nullable Task task) {
        if (task != null) {
            task.cancel();
        }
    }

    /** Its time runs from the first read, since until then it is the client who waits. */
    private final class PacedBody extends Request.Wrapper {
        private boolean isStarted;
        private long deadline;

        PacedBody(Request request) {
            super(request);
        }

        @Override
        public Content.@Nullable Chunk read() {
            if (!isStarted) {
                isStarted = true;
                deadline = System.nanoTime() + allowance.toNanos();
            }
            Content.Chunk chunk = super.read();
            if (chunk == null) {
                return System.nanoTime() - deadline > 0
                        ? Content.Chunk.from(new IOException(new TimeoutException("The body is too slow.")), true)
                        : null;
            }
            deadline += TimeUnit.SECONDS.toNanos(chunk.remaining()) / BYTES_PER_SECOND;
            return chunk;
        }
    }
}
