package dev.parley.interop.internal.infer.openapi;

import dev.parley.interop.internal.infer.schema.Dialect;
import java.util.List;

/**
 * The user's options for the inferred spec.
 *
 * @param title empty to take the title from the sources
 * @param pathTemplates templates that override the inferred ones
 */
public record Preferences(String title, Dialect dialect, List<String> paths, boolean hasExamples) {}
