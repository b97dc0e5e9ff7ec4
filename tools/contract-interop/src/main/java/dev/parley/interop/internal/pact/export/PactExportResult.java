package dev.parley.interop.internal.pact.export;

import dev.parley.interop.internal.ImportExportLoss;
import java.nio.file.Path;
import java.util.List;

/**
 * The result of a Pact export: one file for each consumer and provider pair, and everything that could not be exported.
 */
public record PactExportResult(List<Path> files, List<ImportExportLoss> losses) {}
