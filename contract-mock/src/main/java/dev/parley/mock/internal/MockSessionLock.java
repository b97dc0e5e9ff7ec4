package dev.parley.mock.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Lets one session at a time use a mock. Requests go to the open session that acquired the lock last. */
final class MockSessionLock {
    private final Semaphore permit = new Semaphore(1);
    private final Deque<MockSession> openSessions = new ArrayDeque<>();
    private @Nullable MockSession holder;

    /** Waits until no other session holds the lock. */
    void acquire(MockSession session) {
        if (!isHeldBy(session)) {
            permit.acquireUninterruptibly();
            setHolder(session);
        }
    }

    synchronized void release(MockSession session) {
        if (isHeldBy(session)) {
            holder = null;
            permit.release();
        }
    }

    synchronized void remove(MockSession session) {
        openSessions.remove(session);
        release(session);
    }

    synchronized Optional<MockSession> current() {
        return Optional.ofNullable(openSessions.peekLast());
    }

    private synchronized boolean isHeldBy(MockSession session) {
        return session.equals(holder);
    }

    private synchronized void setHolder(MockSession session) {
        holder = session;
        openSessions.remove(session);
        openSessions.addLast(session);
    }
}
