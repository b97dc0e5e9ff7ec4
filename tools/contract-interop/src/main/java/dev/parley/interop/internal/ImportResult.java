package dev.parley.interop.internal;

import dev.parley.fixture.Fixture;
import java.util.List;

/**
 * What an import did.
 *
 * @param known the fixtures that the store had already. They stay as they were.
 * @param outdated those from earlier Pact files of the same consumers that these files no longer hold
 */
public record ImportResult(List<Fixture> added, List<Fixture> known, List<Fixture> outdated, List<Loss> losses) {}
