package dev.parley.internal.project;

import dev.parley.internal.text.Text;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Prints warnings to standard error, so that users see them with or without a logging back end. */
public final class Warnings {
    /** Limits memory use in a long-running process. Above this count, an old warning may be printed again. */
    private static final int MAX_REMEMBERED = 10_000;

    private static final Set<String> SHOWN = ConcurrentHashMap.newKeySet();

    private Warnings() {}

    /** Prints the message, unless this JVM has already printed it. */
    public static void printOnce(String message) {
        if (SHOWN.size() > MAX_REMEMBERED) {
            SHOWN.clear();
        }
        if (SHOWN.add(message)) {
            System.err.println("parley: warning: " + Text.printable(message));
        }
    }
}
