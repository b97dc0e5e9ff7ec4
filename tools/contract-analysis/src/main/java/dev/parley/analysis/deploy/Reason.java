package dev.parley.analysis.deploy;

import java.util.List;

/** One problem that blocks a deployment. Only Parley implements this interface, which may gain methods. */
public interface Reason {
    /** A stable code for the kind of problem, such as {@code no-result}. */
    String code();

    /** {@link Verdict#NO} or {@link Verdict#UNKNOWN}. */
    Verdict verdict();

    /** What is wrong or missing, as a sentence. */
    String message();

    /** One line for each fixture or change involved. */
    List<String> details();

    /** What to do next, as a sentence. */
    String next();
}
