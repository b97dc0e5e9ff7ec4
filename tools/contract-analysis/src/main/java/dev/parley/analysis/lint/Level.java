package dev.parley.analysis.lint;

import dev.parley.internal.text.EnumNames;

/** The severity of a finding, most severe first. */
public enum Level {
    /** The spec breaks its OpenAPI version's rules, or contradicts itself. */
    ERROR,
    /** The spec is valid, but probably does not mean what its author intended. */
    WARNING,
    /** The spec could be a better contract. */
    HINT;

    /** The name in lower case, as in settings and JSON. */
    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
