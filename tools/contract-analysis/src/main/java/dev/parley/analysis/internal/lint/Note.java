package dev.parley.analysis.internal.lint;

/** What a rule found, before the user's choice of level. */
public record Note(LintRule rule, String file, int line, String message) {}
