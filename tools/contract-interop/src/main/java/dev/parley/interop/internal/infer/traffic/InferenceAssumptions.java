package dev.parley.interop.internal.infer.traffic;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What inference guessed or left out, for the user to check. Each message appears once, followed by its cases. */
public final class InferenceAssumptions {
    private static final int MAX_CASES_SHOWN = 5;

    private final Map<String, Set<String>> cases = new LinkedHashMap<>();

    public void add(String message) {
        cases.putIfAbsent(message, new LinkedHashSet<>());
    }

    /** Adds a case to the message that starts with this prefix. */
    public void add(String prefix, String instance) {
        cases.computeIfAbsent(prefix, key -> new LinkedHashSet<>()).add(Text.shorten(instance, 200));
    }

    /** Returns the messages, each with its first few cases. */
    public List<String> briefMessages() {
        return messages(MAX_CASES_SHOWN);
    }

    public List<String> fullMessages() {
        return messages(Integer.MAX_VALUE);
    }

    private List<String> messages(int max) {
        List<String> messages = new ArrayList<>();
        cases.forEach((text, all) -> messages.add(all.isEmpty() ? text : text + ": " + Text.listFirst(max, all) + "."));
        return messages;
    }

    /** Returns the brief messages on one line, for an error. */
    @Override
    public String toString() {
        return String.join(" ", briefMessages());
    }
}
