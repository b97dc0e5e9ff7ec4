package dev.parley.mock.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Lets one session at a time use a mock. Requests go to the open session that acquired the lock last. */
final class Turns {
    private final Semaphore free = new Semaphore(1);
    private final Deque<Session> open = new ArrayDeque<>();
    private @Nullable Session holder;

    /** Waits until no other session holds the lock. */
    void take(Session session) {
        if (!isHeldBy(session)) {
            free.acquireUninterruptibly();
            hold(session);
        }
    }

    synchronized void release(Session session) {
        if (isHeldBy(session)) {
            holder = null;
            free.release();
        }
    }

    synchronized void leave(Session session) {
        open.remove(session);
        release(session);
    }

    synchronized Optional<Session> current() {
        return Optional.ofNullable(open.peekLast());
    }

    private synchronized boolean isHeldBy(Session session) {
        return session.equals(holder);
    }

    private synchronized void hold(Session session) {
        holder = session;
        open.remove(session);
        open.addLast(session);
    }
}
