package dev.parley.provider;

import dev.parley.fixture.Fixture;
import dev.parley.validation.Violation;
import java.util.List;

/** How one fixture fared. Only Parley implements this interface, which may gain methods. */
public interface ReplayResult {
    Fixture fixture();

    boolean passed();

    /** Each mismatch, warnings too. A fixture can fail with none, as when a state has no handler. */
    List<Violation> violations();

    /** The whole failure, for a person and with no secret in it; empty text if the fixture passed. */
    String message();
}
