package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;

/** Runs work on background threads, and rethrows its failure in the caller's thread. */
final class BackgroundTasks {
    static final ThreadFactory THREAD_FACTORY = work -> {
        Thread thread = new Thread(work, "parley-replay");
        thread.setDaemon(true);
        return thread;
    };

    private BackgroundTasks() {}

    static <T> Future<T> start(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        THREAD_FACTORY.newThread(task).start();
        return task;
    }

    static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ParleyException("Replay was interrupted.", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
        }
    }
}
