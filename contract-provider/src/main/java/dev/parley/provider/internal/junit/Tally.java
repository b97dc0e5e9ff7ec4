package dev.parley.provider.internal.junit;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.provider.internal.replay.Session;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/** Follows the tests of one method, and fails it if every one was skipped. */
final class Tally implements CloseableResource, AutoCloseable {
    private final Session session;
    private final Ledger ledger;
    private boolean anyRan;
    private boolean anySkipped;

    Tally(Session session, Ledger ledger) {
        this.session = session;
        this.ledger = ledger;
    }

    /** @param passed empty if the provider was never judged, as when it is down */
    synchronized void ran(StoredFixture fixture, Optional<Boolean> passed) {
        anyRan = true;
        passed.ifPresent(verdict -> ledger.note(fixture, verdict));
    }

    synchronized void skipped() {
        anySkipped = true;
    }

    @Override
    public synchronized void close() {
        session.close();
        if (anySkipped && !anyRan && !session.allowsEmpty()) {
            throw new AssertionError(
                    "Nothing was verified: every fixture was skipped. If that is as it should be, set allowEmpty = true.");
        }
    }
}
