package dev.parley.mock.internal.stateful.resource;

import java.util.List;

/** Thrown for a request that the spec allows but the stored resources do not. The state is unchanged. */
public final class ResourceStateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason, with the statuses that can express it, best first. */
    @SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
    public enum Reason {
        MISSING("Not Found", 404, 410),
        CONFLICT("Conflict", 409, 422, 400),
        INVALID("Unprocessable Content", 422, 400, 409),
        BAD_PAGE("Bad Request", 400, 422);

        public final String title;
        public final List<Integer> statuses;

        Reason(String title, Integer... statuses) {
            this.title = title;
            this.statuses = List.of(statuses);
        }
    }

    public final Reason reason;

    /** @param detail a sentence without the request's values, which may be secret */
    public ResourceStateException(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }
}
