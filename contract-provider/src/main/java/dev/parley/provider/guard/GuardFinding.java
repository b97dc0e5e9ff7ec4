package dev.parley.provider.guard;

import dev.parley.validation.Violation;
import java.util.List;

/** A request or response that broke the spec. Only Parley implements this interface, which may gain methods. */
public interface GuardFinding {
    /** The operation's id; empty text if the spec has none for the request. */
    String operation();

    /** Whether the request is at fault, rather than the response. */
    boolean isOfRequest();

    /** What is wrong. No value of a parameter or body is in them. */
    List<Violation> violations();
}
