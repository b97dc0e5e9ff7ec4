package dev.parley.interop.internal.pact.export;

import dev.parley.interop.internal.ImportExportLoss;
import java.nio.file.Path;
import java.util.List;

/** The files of a Pact export, one for each consumer and provider pair, and what could not be exported. */
public record PactExportResult(List<Path> files, List<ImportExportLoss> losses) {}
