package dev.parley.analysis.diff;

/** The smallest semantic version increment that a change requires. */
public enum Bump {
    /** The two specs are the same. */
    NONE,
    /** Only wording, examples or layout differ. */
    PATCH,
    /** Every change is safe. */
    MINOR,
    /** At least one change is breaking or risky. */
    MAJOR
}
