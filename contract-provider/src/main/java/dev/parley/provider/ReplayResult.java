package dev.parley.provider;

import dev.parley.fixture.Fixture;
import dev.parley.validation.Violation;
import java.util.List;

/** The result of replaying one fixture. Only Parley implements this interface, which may gain methods. */
public interface ReplayResult {
    Fixture fixture();

    boolean passed();

    /** All violations, including warnings. A fixture can fail without any, for example when a state has no handler. */
    List<Violation> violations();

    /** The full, human-readable failure message, with secrets redacted. An empty string if the fixture passed. */
    String message();
}
