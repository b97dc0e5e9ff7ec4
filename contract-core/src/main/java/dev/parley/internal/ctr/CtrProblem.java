package dev.parley.internal.ctr;

/**
 * A problem in a CTR file.
 *
 * @param code the lint rule that it breaks
 * @param isFatal whether ignoring it would leave endpoints or credentials unchecked
 */
public record CtrProblem(String code, int line, String message, boolean isFatal) {}
