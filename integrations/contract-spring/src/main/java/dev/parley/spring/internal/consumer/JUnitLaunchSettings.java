package dev.parley.spring.internal.consumer;

import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The settings of the innermost JUnit launch. Unlike {@link LaunchSettingsListener}, this needs no launcher jar. */
final class JUnitLaunchSettings {
    /** The launches that are in progress, outermost first. */
    static final Deque<Map<String, String>> RUNNING = new ConcurrentLinkedDeque<>();

    private JUnitLaunchSettings() {}

    static Map<String, String> current() {
        return Objects.requireNonNullElse(RUNNING.peekLast(), Map.of());
    }
}
