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

/**
 * Replays fixtures in sequence, in a pipeline or in parallel. It always delivers the results in the order of the
 * fixtures, on the caller's thread.
 */
record ReplayScheduler(ReplayContext context, SequenceReplayer sequences, Consumer<FixtureReplayResult> sink) {
    private static final int MAX_THREADS = 64;

    /**
     * How many fixtures preparation may run ahead of sending, and validation behind it. This limits the responses kept
     * in memory.
     */
    private static final int PIPELINE_DEPTH = 8;

    static int threadCount(ProjectContext project) {
        String text = project.get(Setting.PARALLEL).orElse(null);
        int threads = text == null ? 1 : text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
        if (threads < 1 || threads > MAX_THREADS) {
            throw new ParleyException("The number of fixtures to replay at once must be from 1 to " + MAX_THREADS
                    + ", not \"" + text + "\".");
        }
        return threads;
    }

    static FixtureReplayResult replayOne(StoredFixture fixture, ReplayContext context, SequenceReplayer sequences) {
        return fixture.isStep()
                ? sequences.outcomeOf(fixture, context)
                : SingleFixtureReplay.replayAlone(fixture, context);
    }

    void run(List<StoredFixture> fixtures, int threads) {
        if (threads == 1 && !context.runsNoUserCode()) {
            fixtures.forEach(fixture -> sink.accept(replayOne(fixture, context, sequences)));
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

    /**
     * Sends the requests one at a time, while a second thread prepares the next requests and validates the previous
     * responses.
     */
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
                    sink.accept(sequences.outcomeOf(fixture, context));
                } else {
                    SingleFixtureReplay sent =
                            BackgroundTasks.await(prepared.remove()).send();
                    validated.add(worker.submit(() -> sent.validate().outcome()));
                    deliver(validated, PIPELINE_DEPTH);
                }
            }
        } finally {
            deliver(validated, 0);
        }
    }

    private void runParallel(List<StoredFixture> fixtures, ExecutorService pool) {
        Deque<Future<FixtureReplayResult>> outcomes = new ArrayDeque<>();
        fixtures.forEach(fixture -> outcomes.add(pool.submit(() -> replayOne(fixture, context, sequences))));
        try {
            deliver(outcomes, 0);
        } finally {
            outcomes.forEach(outcome -> outcome.cancel(false));
        }
    }

    private void deliver(Deque<Future<FixtureReplayResult>> outcomes, int maxPending) {
        while (outcomes.size() > maxPending
                || (!outcomes.isEmpty() && outcomes.element().isDone())) {
            sink.accept(BackgroundTasks.await(outcomes.remove()));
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
