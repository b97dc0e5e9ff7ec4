package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.state.Stage;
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
record Pace(Rig rig, SequenceRuns sequences, Consumer<Outcome> sink) {
    private static final int MOST_THREADS = 64;

    /**
     * How many fixtures preparation may run ahead of sending, and validation behind it. This limits the responses kept
     * in memory.
     */
    private static final int WINDOW = 8;

    static int threads(ProjectContext settings) {
        String text = settings.get(Setting.PARALLEL).orElse(null);
        int threads = text == null ? 1 : text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
        if (threads < 1 || threads > MOST_THREADS) {
            throw new ParleyException("The number of fixtures to replay at once must be from 1 to " + MOST_THREADS
                    + ", not \"" + text + "\".");
        }
        return threads;
    }

    static Outcome one(StoredFixture fixture, Rig rig, SequenceRuns sequences) {
        return fixture.isStep() ? sequences.outcomeOf(fixture, rig) : FixtureRun.whole(fixture, rig);
    }

    void run(List<StoredFixture> fixtures, int threads) {
        if (threads == 1 && !rig.isInert()) {
            fixtures.forEach(fixture -> sink.accept(one(fixture, rig, sequences)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, Ahead.THREADS);
        try {
            if (threads == 1) {
                overlapped(fixtures, pool);
            } else {
                parallel(fixtures, pool);
            }
        } finally {
            finish(pool);
        }
    }

    /**
     * Sends the requests one at a time, while a second thread prepares the next requests and validates the previous
     * responses.
     */
    private void overlapped(List<StoredFixture> fixtures, ExecutorService other) {
        Deque<Future<FixtureRun>> prepared = new ArrayDeque<>();
        Deque<Future<Outcome>> judged = new ArrayDeque<>();
        Iterator<StoredFixture> coming = fixtures.iterator();
        try {
            for (StoredFixture fixture : fixtures) {
                while (prepared.size() < WINDOW && coming.hasNext()) {
                    StoredFixture next = coming.next();
                    if (!next.isStep()) {
                        prepared.add(other.submit(() -> new FixtureRun(next, rig, new Stage()).prepare(null)));
                    }
                }
                if (fixture.isStep()) {
                    handOver(judged, 0);
                    sink.accept(sequences.outcomeOf(fixture, rig));
                } else {
                    FixtureRun sent = Ahead.await(prepared.remove()).send();
                    judged.add(other.submit(() -> sent.judge().outcome()));
                    handOver(judged, WINDOW);
                }
            }
        } finally {
            handOver(judged, 0);
        }
    }

    private void parallel(List<StoredFixture> fixtures, ExecutorService pool) {
        Deque<Future<Outcome>> outcomes = new ArrayDeque<>();
        fixtures.forEach(fixture -> outcomes.add(pool.submit(() -> one(fixture, rig, sequences))));
        try {
            handOver(outcomes, 0);
        } finally {
            outcomes.forEach(outcome -> outcome.cancel(false));
        }
    }

    private void handOver(Deque<Future<Outcome>> outcomes, int mostLeft) {
        while (outcomes.size() > mostLeft
                || (!outcomes.isEmpty() && outcomes.element().isDone())) {
            sink.accept(Ahead.await(outcomes.remove()));
        }
    }

    /** Waits until all states are cleaned up before the caller continues, even if the run was aborted. */
    private static void finish(ExecutorService pool) {
        pool.shutdown();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
