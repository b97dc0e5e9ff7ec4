package dev.parley.analysis.internal.lint;

/** A lint finding before the user's configured level is applied. */
public record RawLintFinding(SpecLintRule rule, String file, int line, String message) {}
