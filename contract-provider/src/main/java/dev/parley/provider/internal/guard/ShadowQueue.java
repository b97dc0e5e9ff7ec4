package dev.parley.provider.internal.guard;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Limits;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.provider.guard.GuardCounter;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Validates exchanges on a background thread, for shadow mode. The queue is limited by count and by bytes, and never
 * blocks a request.
 */
final class ShadowQueue implements AutoCloseable {
    private static final long MOST_BYTES = 64L * Limits.MEGABYTE;

    /** Under load the thread works in batches, because waking it for each exchange costs more than the validation. */
    private static final int PAUSE_MILLIS = 20;

    private record Waiting(Seen<Request> request, @Nullable Seen<Response> answer, int bytes) {}

    private final BlockingQueue<Waiting> queue;
    private final Allowance allowance;
    private final Inspector inspector;
    private final AtomicLong bytes = new AtomicLong();
    private volatile @Nullable Thread worker;
    private volatile boolean isClosed;

    ShadowQueue(int size, Allowance allowance, Inspector inspector) {
        this.allowance = allowance;
        this.queue = new ArrayBlockingQueue<>(size);
        this.inspector = inspector;
    }

    boolean isFull() {
        return queue.remainingCapacity() == 0;
    }

    void offer(Seen<Request> request, @Nullable Seen<Response> answer, int size) {
        if (bytes.addAndGet(size) > MOST_BYTES || isClosed || !queue.offer(new Waiting(request, answer, size))) {
            bytes.addAndGet(-size);
            inspector.add(GuardCounter.DROPPED);
        } else if (worker == null) {
            start();
        }
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        Thread thread = worker;
        if (thread != null) {
            thread.interrupt();
            try {
                // A container looks for leaked threads as soon as its filters are destroyed.
                thread.join(1000);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        while (queue.poll() != null) {
            inspector.add(GuardCounter.DROPPED);
        }
    }

    private synchronized void start() {
        if (worker == null && !isClosed) {
            Thread thread = new Thread(null, this::work, "parley-guard", 0, false);
            thread.setDaemon(true);
            worker = thread;
            thread.start();
        }
    }

    private void work() {
        try {
            while (!isClosed) {
                Waiting next = queue.take();
                while (next != null) {
                    long start = System.nanoTime();
                    check(next);
                    TimeUnit.NANOSECONDS.sleep(allowance.spend(System.nanoTime() - start));
                    next = isClosed ? null : queue.poll();
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        } finally {
            // After an error such as OutOfMemoryError, the next exchange starts a new thread.
            worker = null;
        }
    }

    private void check(Waiting waiting) {
        bytes.addAndGet(-waiting.bytes());
        inspector.fence(() -> {
            CheckedRequest checked = inspector.request(waiting.request());
            if (waiting.answer() != null) {
                inspector.response(checked, waiting.answer());
            }
        });
    }
}
