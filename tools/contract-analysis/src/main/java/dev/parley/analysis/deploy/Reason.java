package dev.parley.analysis.deploy;

import java.util.List;

/** One thing that stands in the way of a deployment. Only Parley implements this interface, which may gain methods. */
public interface Reason {
    /** A stable name for its kind, such as {@code no-result}. */
    String code();

    /** {@link Verdict#NO} or {@link Verdict#UNKNOWN}. */
    Verdict verdict();

    /** What is wrong or missing, as a sentence. */
    String message();

    /** A line for each fixture or change that it is about. */
    List<String> details();

    /** What to do next, as a sentence. */
    String next();
}
