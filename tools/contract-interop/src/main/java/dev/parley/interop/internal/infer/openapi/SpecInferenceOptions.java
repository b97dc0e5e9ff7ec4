package dev.parley.interop.internal.infer.openapi;

import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import java.util.List;

/** The user's options for a spec. An empty title is taken from the sources, and the templates override guesses. */
public record SpecInferenceOptions(
        String title, OutputSchemaDialect dialect, List<String> pathTemplates, boolean includeExamples) {}
