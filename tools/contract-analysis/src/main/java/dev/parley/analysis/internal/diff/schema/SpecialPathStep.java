package dev.parley.analysis.internal.diff.schema;

/** The steps in a JSON path that are neither a property name nor an array index. */
enum SpecialPathStep {
    /** Stays at the same value, and moves to another case of it. */
    NONE(""),
    /** Every array item after those that have their own schema. */
    EVERY_ITEM("[*]"),
    /** Every property that the schemas do not declare by name. */
    EVERY_PROPERTY(".*");

    final String text;

    SpecialPathStep(String text) {
        this.text = text;
    }
}
