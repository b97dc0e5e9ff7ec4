package dev.parley.mock.internal.state;

import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Thrown for a request that the spec allows but the stored resources do not. The state is unchanged. */
final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason, with the statuses that can express it, best first. */
    enum Reason {
        MISSING("Not Found", 404, 410),
        CONFLICT("Conflict", 409, 422, 400),
        INVALID("Unprocessable Content", 422, 400, 409),
        BAD_PAGE("Bad Request", 400, 422);

        final String title;
        private final String statuses;

        Reason(String title, int... statuses) {
            this.title = title;
            this.statuses = Arrays.stream(statuses).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        }

        List<Integer> statuses() {
            return Text.split(statuses, " ").stream().map(Integer::valueOf).toList();
        }
    }

    final Reason reason;

    /** @param detail a sentence without the request's values, which may be secret */
    Declined(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }
}
