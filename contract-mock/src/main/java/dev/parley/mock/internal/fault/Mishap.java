package dev.parley.mock.internal.fault;

import dev.parley.mock.internal.server.Manner;
import java.util.List;
import java.util.Optional;

/**
 * The injected faults that apply to one request.
 *
 * @param faults in order; empty for most requests
 */
public record Mishap(List<Trouble> struck, Manner manner) {
    public static final Mishap NONE = new Mishap(List.of(), Manner.PLAIN);

    public boolean isNone() {
        return struck.isEmpty();
    }

    /** Returns the fault whose error status replaces the response. */
    public Optional<Trouble> error() {
        return struck.stream()
                .filter(trouble -> trouble.kind() == Trouble.Kind.STATUS)
                .findFirst();
    }

    /** Whether the request never reaches the provider. Then it changes no state and consumes no stub response. */
    public boolean replacesAnswer() {
        return manner.ending() == Manner.Ending.DROPPED || error().isPresent();
    }
}
