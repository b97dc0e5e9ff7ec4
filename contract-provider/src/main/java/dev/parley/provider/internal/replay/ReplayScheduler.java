package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.state.ProviderStateScope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Replays fixtures one by one, in a pipeline or in parallel. Results arrive in order, on the caller's thread. */
record ReplayScheduler(ReplayContext context, SequenceReplayer sequences, Consumer<FixtureReplayResult> sink) {
    private static final int MAX_THREADS = 64;

    /** How far preparation may run ahead of sending, and validation behind it. This limits the responses in memory. */
    private static final int PIPELINE_DEPTH = 8;

    static int threadCount(ProjectContext project) {
        String text = project.get(Setting.PARALLEL).orElse("1");
        int threads = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
        if (threads < 1 || threads > MAX_THREADS) {
            throw new ParleyException("The number of fixtures to replay at once must be from 1 to " + MAX_THREADS
                    + ", not \"" + text + "\".");
        }
        return threads;
    }

    void run(List<StoredFixture> fixtures, int threads) {
        if (threads == 1 && !context.runsNoUserCode()) {
            fixtures.forEach(fixture -> sink.accept(sequences.replay(fixture, context)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, BackgroundTasks.THREAD_FACTORY);
        try {
            if (threads == 1) {
                runPipelined(fixtures, pool);
            } else {
                runParallel(fixtures, pool);
            }
        } finally {
            shutDownAndWait(pool);
        }
    }

    /** Sends one request at a time, while a second thread prepares the next ones and validates earlier responses. */
    private void runPipelined(List<StoredFixture> fixtures, ExecutorService worker) {
        Deque<Future<SingleFixtureReplay>> prepared = new ArrayDeque<>();
        Deque<Future<FixtureReplayResult>> validated = new ArrayDeque<>();
        Iterator<StoredFixture> upcoming = fixtures.iterator();
        try {
            for (StoredFixture fixture : fixtures) {
                while (prepared.size() < PIPELINE_DEPTH && upcoming.hasNext()) {
                    StoredFixture next = upcoming.next();
                    if (!next.isStep()) {
                        prepared.add(worker.submit(
                                () -> new SingleFixtureReplay(next, context, new ProviderStateScope()).prepare(null)));
                    }
                }
                if (fixture.isStep()) {
                    deliver(validated, 0);
                    sink.accept(sequences.replay(fixture, context));
                } else {
                    SingleFixtureReplay sent =
                            BackgroundTasks.await(prepared.remove()).send();
                    validated.add(worker.submit(() -> sent.validate().toResult()));
                    deliver(validated, PIPELINE_DEPTH);
                }
            }
        } finally {
            deliver(validated, 0);
        }
    }

    private void runParallel(List<StoredFixture> fixtures, ExecutorService pool) {
        Deque<Future<FixtureReplayResult>> results = new ArrayDeque<>();
        fixtures.forEach(fixture -> results.add(pool.submit(() -> sequences.replay(fixture, context))));
        try {
            deliver(results, 0);
        } finally {
            results.forEach(result -> result.cancel(false));
        }
    }

    private void deliver(Deque<Future<FixtureReplayResult>> results, int maxPending) {
        while (results.size() > maxPending
                || (!results.isEmpty() && results.element().isDone())) {
            sink.accept(BackgroundTasks.await(results.remove()));
        }
    }

    /** Waits until all states are cleaned up before the caller continues, even if the run was aborted. */
    private static void shutDownAndWait(ExecutorService pool) {
        pool.shutdown();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
