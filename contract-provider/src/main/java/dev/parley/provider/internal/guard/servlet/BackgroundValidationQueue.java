package dev.parley.provider.internal.guard.servlet;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.provider.guard.GuardCounter;
import dev.parley.provider.internal.guard.CapturedHttpMessage;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Validates shadow mode's exchanges on a background thread. It limits their count and bytes, and never blocks. */
final class BackgroundValidationQueue implements AutoCloseable {
    private static final long MAX_BYTES = 64L * InputLimits.MEGABYTE;

    /** Under load the thread works in batches, because waking it for each exchange costs more than the validation. */
    private static final int PAUSE_MILLIS = 20;

    private record QueuedExchange(
            CapturedHttpMessage<Request> request, @Nullable CapturedHttpMessage<Response> response, int bytes) {}

    private final BlockingQueue<QueuedExchange> queue;
    private final CpuThrottle throttle;
    private final LiveTrafficValidator validator;
    private final AtomicLong queuedBytes = new AtomicLong();
    private volatile @Nullable Thread worker;
    private volatile boolean isClosed;

    BackgroundValidationQueue(int size, CpuThrottle throttle, LiveTrafficValidator validator) {
        this.throttle = throttle;
        this.queue = new ArrayBlockingQueue<>(size);
        this.validator = validator;
    }

    boolean isFull() {
        return queue.remainingCapacity() == 0;
    }

    void offer(CapturedHttpMessage<Request> request, @Nullable CapturedHttpMessage<Response> response, int size) {
        if (queuedBytes.addAndGet(size) > MAX_BYTES
                || isClosed
                || !queue.offer(new QueuedExchange(request, response, size))) {
            queuedBytes.addAndGet(-size);
            validator.increment(GuardCounter.DROPPED);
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
            validator.increment(GuardCounter.DROPPED);
        }
    }

    private synchronized void start() {
        if (worker == null && !isClosed) {
            Thread thread = new Thread(null, this::processQueue, "parley-guard", 0, false);
            thread.setDaemon(true);
            worker = thread;
            thread.start();
        }
    }

    private void processQueue() {
        try {
            while (!isClosed) {
                QueuedExchange next = queue.take();
                while (next != null) {
                    long start = System.nanoTime();
                    validate(next);
                    TimeUnit.NANOSECONDS.sleep(throttle.recordWork(System.nanoTime() - start));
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

    private void validate(QueuedExchange queued) {
        queuedBytes.addAndGet(-queued.bytes());
        validator.runSafely(() -> {
            ValidatedRequest checked = validator.validateRequest(queued.request());
            if (queued.response() != null) {
                validator.validateResponse(checked, queued.response());
            }
        });
    }
}
