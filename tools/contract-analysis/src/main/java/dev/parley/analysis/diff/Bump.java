package dev.parley.analysis.diff;

/** The least step of a semantic version that a change calls for. */
public enum Bump {
    /** The two specs are the same. */
    NONE,
    /** Only wording, examples or layout differ. */
    PATCH,
    /** Every change is safe. */
    MINOR,
    /** Something breaks, or may. */
    MAJOR
}
