package dev.parley.provider.internal.junit;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.internal.replay.FixtureReplayResult;
import dev.parley.provider.internal.replay.ReplayPlan;
import dev.parley.provider.internal.replay.ReplaySession;
import dev.parley.provider.internal.report.ReplayProgressPrinter;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/** Tracks the fixture invocations of one test method, and fails the method if none of them verified anything. */
final class FixtureTestTracker implements CloseableResource, AutoCloseable {
    private final ReplaySession session;
    private final ReplayPlan plan;
    private final BufferedResultWriter resultWriter;
    private final TestResultCollector collector;
    private final ReplayProgressPrinter progress;
    private boolean anyRan;
    private boolean anySkipped;

    FixtureTestTracker(ReplaySession session, ReplayPlan plan, String provider, ExtensionContext method) {
        OpenApiValidator validator = session.validator();
        this.session = session;
        this.plan = plan;
        this.collector = JUnitReportPublisher.collectorFor(method, provider, validator.spec(), validator.project());
        this.progress =
                new ReplayProgressPrinter(provider, plan.selected().size(), System.err::println, System::nanoTime);
        this.resultWriter = new BufferedResultWriter(session, method);
        plan.skipped().forEach(collector::add);
    }

    /** @param failure what the test threw, or null if it passed */
    synchronized void recordRun(ReplayImpl replay, @Nullable Throwable failure) {
        StoredFixture fixture = replay.fixture();
        Optional<FixtureReplayResult> outcome = replay.result();
        anyRan |= !FixtureReplayResult.isPreview(fixture);
        outcome.ifPresent(result -> resultWriter.addResult(result, failure == null));
        if (collector.isEnabled()) {
            collector.add(outcome.filter(result -> failure == null || !result.passed())
                    .map(FixtureReplayResult::toReportEntry)
                    .orElseGet(() -> FixtureReplayResult.unverifiedEntry(fixture, Verdict.FAILED, describe(failure))));
        }
        progress.advance(failure != null && !FixtureReplayResult.isPreview(fixture));
    }

    synchronized void recordSkip(StoredFixture fixture) {
        anySkipped |= !FixtureReplayResult.isPreview(fixture);
        collector.add(FixtureReplayResult.unverifiedEntry(fixture, Verdict.SKIPPED, "Its test was skipped."));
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
        if (failure instanceof ParleyException) {
            return String.valueOf(failure.getMessage());
        }
        String cause = failure == null ? "" : " with " + failure.getClass().getName();
        return "Its test failed" + cause + ". See the test's own report.";
    }
}
