package dev.parley.interop.internal;

import java.nio.file.Path;
import java.util.List;

/** What an export did: one file for each pair of consumer and provider, and all that could not be carried over. */
public record ExportResult(List<Path> files, List<Loss> losses) {}
