package dev.parley.interop.internal;

import dev.parley.fixture.Fixture;
import java.util.List;

/**
 * The result of an import.
 *
 * @param existing the fixtures that were already in the store. They are not changed.
 * @param outdated the fixtures from earlier Pact files of the same consumers that the new files no longer contain
 */
public record ImportResult(List<Fixture> added, List<Fixture> known, List<Fixture> outdated, List<Loss> losses) {}
