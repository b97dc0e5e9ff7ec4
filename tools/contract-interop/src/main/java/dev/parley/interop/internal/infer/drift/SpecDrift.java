package dev.parley.interop.internal.infer.drift;

import dev.parley.internal.text.EnumNames;

/**
 * One difference between a spec and the recorded traffic.
 *
 * @param operation the first operation that has the difference
 * @param element such as {@code response 200 $.name}; empty for the operation itself
 * @param specLocation the file and line in the spec
 * @param trafficLocation the file and line of the first call that has the difference; empty for something that was
 *     never seen
 */
public record SpecDrift(
        Kind kind, String operation, String element, String message, String specLocation, String trafficLocation) {
    /** The kinds of drift, in report order. */
    public enum Kind {
        UNDOCUMENTED_OPERATION,
        UNDOCUMENTED_PARAMETER,
        UNDOCUMENTED_STATUS,
        UNDOCUMENTED_BODY,
        UNDOCUMENTED_FIELD,
        UNDOCUMENTED_VALUE,
        WRONG_TYPE,
        MISSING,
        BROKEN_RULE,
        STALE_OPERATION,
        STALE_PARAMETER,
        STALE_STATUS,
        STALE_FIELD;

        /** Returns a code such as {@code wrong-type}. */
        public String code() {
            return EnumNames.of(this);
        }

        /** Whether this is something that the spec declares but the traffic never contained. */
        public boolean isStale() {
            return name().startsWith("STALE");
        }
    }
}
