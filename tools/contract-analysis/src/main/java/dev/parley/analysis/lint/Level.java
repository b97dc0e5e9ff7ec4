package dev.parley.analysis.lint;

import java.util.Locale;

/** How much a finding matters, gravest first. */
public enum Level {
    /** The spec breaks its OpenAPI version's rules, or contradicts itself. */
    ERROR,
    /** The spec is valid, but probably not as its author meant. */
    WARNING,
    /** The spec could be a better contract. */
    HINT;

    /** The name in lower case, as in settings and JSON. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
