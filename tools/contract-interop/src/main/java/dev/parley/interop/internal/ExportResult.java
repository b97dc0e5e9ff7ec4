package dev.parley.interop.internal;

import java.nio.file.Path;
import java.util.List;

/**
 * The result of a Pact export: one file for each consumer and provider pair, and everything that could not be exported.
 */
public record ExportResult(List<Path> files, List<Loss> losses) {}
