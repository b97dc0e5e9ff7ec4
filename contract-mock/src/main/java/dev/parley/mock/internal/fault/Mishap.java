package dev.parley.mock.internal.fault;

import dev.parley.mock.internal.server.Manner;
import java.util.List;
import java.util.Optional;

/**
 * All that strikes one request.
 *
 * @param struck the faults, in order; none for most requests
 */
public record Mishap(List<Trouble> struck, Manner manner) {
    public static final Mishap NONE = new Mishap(List.of(), Manner.PLAIN);

    public boolean isNone() {
        return struck.isEmpty();
    }

    /** The fault whose status takes the place of the answer. */
    public Optional<Trouble> error() {
        return struck.stream()
                .filter(trouble -> trouble.kind() == Trouble.Kind.STATUS)
                .findFirst();
    }

    /** Whether the request never reaches the provider, so that it changes no state and uses up no answer of a stub. */
    public boolean replacesAnswer() {
        return manner.ending() == Manner.Ending.DROPPED || error().isPresent();
    }
}
