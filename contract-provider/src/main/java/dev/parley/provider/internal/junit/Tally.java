package dev.parley.provider.internal.junit;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.provider.internal.replay.Outcome;
import dev.parley.provider.internal.replay.Plan;
import dev.parley.provider.internal.replay.Session;
import dev.parley.provider.internal.report.Journal;
import dev.parley.provider.internal.report.Progress;
import dev.parley.provider.internal.report.Result.Verdict;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/** Tracks the fixture invocations of one test method, and fails the method if none of them verified anything. */
final class Tally implements CloseableResource, AutoCloseable {
    private final Session session;
    private final Plan plan;
    private final Ledger ledger;
    private final Journal journal;
    private final Progress progress;
    private boolean anyRan;
    private boolean anySkipped;

    Tally(Session session, Plan plan, Ledger ledger, Journal journal, Progress progress) {
        this.session = session;
        this.plan = plan;
        this.ledger = ledger;
        this.journal = journal;
        this.progress = progress;
    }

    /** @param failure what the test threw, or null if it passed */
    synchronized void ran(OneReplay replay, @Nullable Throwable failure) {
        StoredFixture fixture = replay.fixture();
        Optional<Outcome> outcome = replay.outcome();
        anyRan |= !Outcome.isPreview(fixture);
        outcome.ifPresent(judged -> ledger.note(judged, failure == null));
        if (journal.isKept()) {
            journal.add(outcome.filter(judged -> failure == null || !judged.passed())
                    .map(Outcome::toResult)
                    .orElseGet(() -> Outcome.unjudged(fixture, Verdict.FAILED, describe(failure))));
        }
        progress.advance(failure != null && !Outcome.isPreview(fixture));
    }

    synchronized void skipped(StoredFixture fixture) {
        anySkipped |= !Outcome.isPreview(fixture);
        journal.add(Outcome.unjudged(fixture, Verdict.SKIPPED, "Its test was skipped."));
        progress.advance(false);
    }

    @Override
    public synchronized void close() {
        session.close();
        session.requireMoreThanDrafts(plan);
        if (anySkipped && !anyRan && !session.allowsEmpty()) {
            throw new AssertionError(
                    "Nothing was verified: every fixture was skipped. If that is intended, set allowEmpty = true.");
        }
    }

    /** Shows only the messages of Parley's own exceptions, because others may contain secrets. */
    private static String describe(@Nullable Throwable failure) {
        return failure instanceof ParleyException
                ? String.valueOf(failure.getMessage())
                : "Its test failed"
                        + (failure == null ? "" : " with " + failure.getClass().getName())
                        + ". See the test's own report.";
    }
}
