package dev.parley.provider.guard;

import dev.parley.validation.Violation;
import java.util.List;

/** A request or response that violated the spec. Only Parley implements this interface, which may gain methods. */
public interface GuardFinding {
    /** The operation's id, or an empty string if no operation matches the request. */
    String operation();

    /** Whether the violations are in the request rather than in the response. */
    boolean isOfRequest();

    /** The violations. They never contain the value of a parameter or body. */
    List<Violation> violations();
}
