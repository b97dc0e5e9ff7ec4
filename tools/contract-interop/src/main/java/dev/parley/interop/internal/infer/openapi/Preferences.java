package dev.parley.interop.internal.infer.openapi;

import dev.parley.interop.internal.infer.schema.Dialect;
import java.util.List;

/**
 * What the user chooses about what is written.
 *
 * @param title empty text to take it from the sources
 * @param paths templates that win over any guess
 */
public record Preferences(String title, Dialect dialect, List<String> paths, boolean hasExamples) {}
