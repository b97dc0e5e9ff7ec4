package dev.parley.internal.project;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Passes each distinct warning on once. */
final class Warnings {
    /** Limits memory use in a long-running process. Above this count, an old warning may be printed again. */
    private static final int MAX_REMEMBERED = 10_000;

    private final Set<String> shown = ConcurrentHashMap.newKeySet();
    private final Consumer<String> receiver;

    Warnings(Consumer<String> receiver) {
        this.receiver = receiver;
    }

    void reportOnce(String message) {
        if (shown.size() > MAX_REMEMBERED) {
            shown.clear();
        }
        if (shown.add(message)) {
            receiver.accept(message);
        }
    }
}
