package dev.parley.interop.internal.importer;

import dev.parley.fixture.Fixture;
import dev.parley.interop.internal.ImportExportLoss;
import java.util.List;

/**
 * The result of an import.
 *
 * @param existing the fixtures that were already in the store. They are not changed.
 * @param outdated the fixtures from earlier Pact files of the same consumers that the new files no longer contain
 */
public record FixtureImportResult(
        List<Fixture> added, List<Fixture> existing, List<Fixture> outdated, List<ImportExportLoss> losses) {}
