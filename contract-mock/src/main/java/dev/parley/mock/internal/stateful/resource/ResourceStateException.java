package dev.parley.mock.internal.stateful.resource;

import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Thrown for a request that the spec allows but the stored resources do not. The state is unchanged. */
public final class ResourceStateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason, with the statuses that can express it, best first. */
    public enum Reason {
        MISSING("Not Found", 404, 410),
        CONFLICT("Conflict", 409, 422, 400),
        INVALID("Unprocessable Content", 422, 400, 409),
        BAD_PAGE("Bad Request", 400, 422);

        public final String title;
        private final String statuses;

        Reason(String title, int... statuses) {
            this.title = title;
            this.statuses = Arrays.stream(statuses).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        }

        public List<Integer> statuses() {
            return Text.split(statuses, " ").stream().map(Integer::valueOf).toList();
        }
    }

    public final Reason reason;

    /** @param detail a sentence without the request's values, which may be secret */
    public ResourceStateException(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }
}
