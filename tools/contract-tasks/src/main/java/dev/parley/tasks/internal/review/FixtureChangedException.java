package dev.parley.tasks.internal.review;

import dev.parley.ParleyException;
import dev.parley.internal.store.DocumentKey;

/** Thrown when a fixture is not as its reviewer saw it. */
public final class FixtureChangedException extends ParleyException {
    private static final long serialVersionUID = 1L;

    FixtureChangedException(DocumentKey key, String cause) {
        super("Fixture " + key.name() + " " + cause + " Nothing was changed. Look at it again, then decide.");
    }
}
