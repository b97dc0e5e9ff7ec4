package dev.parley.internal.ctr;

/**
 * Something wrong in a CTR file.
 *
 * @param code the lint rule that it breaks
 * @param isFatal whether reading past it would leave endpoints or credentials unchecked
 */
public record CtrFault(String code, int line, String message, boolean isFatal) {}
