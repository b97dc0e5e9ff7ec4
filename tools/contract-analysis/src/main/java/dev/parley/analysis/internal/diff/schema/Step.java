package dev.parley.analysis.internal.diff.schema;

/** The steps into a value that are neither a property's name nor an item's index. */
enum Step {
    /** To another case of the same value. */
    NONE,
    /** To each item after those that have a schema of their own. */
    EVERY_ITEM,
    /** To each property that has no name in the schemas. */
    EVERY_PROPERTY
}
