package dev.parley.interop.internal.infer.openapi;

import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import java.util.List;

/**
 * The user's options for the inferred spec.
 *
 * @param title empty to take the title from the sources
 * @param pathTemplates templates that override the inferred ones
 */
public record SpecInferenceOptions(
        String title, OutputSchemaDialect dialect, List<String> pathTemplates, boolean includeExamples) {}
