package dev.parley.interop;

import dev.parley.fixture.Fixture;
import java.util.List;

/** What a {@link FixtureImport} did. Only Parley implements this interface, which may gain methods. */
public interface ImportResult {
    /** The new drafts. */
    List<Fixture> added();

    /** The fixtures that the store had already. They stay as they were. */
    List<Fixture> known();

    /** Drafts and approved fixtures from earlier Pact files of the same consumers that these files no longer hold. */
    List<Fixture> outdated();

    /** All that could not be carried over. */
    List<Loss> losses();
}
