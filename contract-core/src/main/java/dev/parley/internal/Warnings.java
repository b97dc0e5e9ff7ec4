package dev.parley.internal;

import dev.parley.internal.text.Text;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Prints warnings to standard error, so that they are seen with or without a logging back end. */
public final class Warnings {
    /** Bounds the memory of a long-lived process; past it, an old warning may be shown again. */
    private static final int REMEMBERED = 10_000;

    private static final Set<String> SHOWN = ConcurrentHashMap.newKeySet();

    private Warnings() {}

    /** Prints the message, unless this JVM already has. */
    public static void once(String message) {
        if (SHOWN.size() > REMEMBERED) {
            SHOWN.clear();
        }
        if (SHOWN.add(message)) {
            System.err.println("parley: warning: " + Text.printable(message));
        }
    }
}
