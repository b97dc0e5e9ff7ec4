package dev.parley.interop.internal.infer.drift;

import java.util.Locale;

/**
 * One way in which a spec and the traffic differ.
 *
 * @param operation the first that shows it
 * @param where such as {@code response 200 $.name}; empty text for the operation itself
 * @param spec its file and line in the spec
 * @param seenAt the file and line of the first call that shows it; empty text for what was never seen
 */
public record Drift(Kind kind, String operation, String where, String message, String spec, String seenAt) {
    /** In the order of a report. */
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

        /** Such as {@code wrong-type}. */
        public String code() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether it is something that the spec has and the traffic never showed. */
        public boolean isStale() {
            return name().startsWith("STALE");
        }
    }
}
