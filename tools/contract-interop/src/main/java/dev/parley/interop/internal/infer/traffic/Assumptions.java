package dev.parley.interop.internal.infer.traffic;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lists what inference guessed or left out, for the user to check. Each message appears once, followed by its cases.
 */
public final class Assumptions {
    private static final int SHOWN = 5;

    private final Map<String, Set<String>> cases = new LinkedHashMap<>();

    public void add(String sentence) {
        cases.putIfAbsent(sentence, new LinkedHashSet<>());
    }

    /** Adds a case to the message that starts with this prefix. */
    public void add(String start, String instance) {
        cases.computeIfAbsent(start, key -> new LinkedHashSet<>()).add(Text.shorten(instance, 200));
    }

    /** Returns the messages, each with its first few cases. */
    public List<String> brief() {
        return sentences(SHOWN);
    }

    public List<String> whole() {
        return sentences(Integer.MAX_VALUE);
    }

    private List<String> sentences(int most) {
        List<String> sentences = new ArrayList<>();
        cases.forEach((start, all) -> sentences.add(
                all.isEmpty()
                        ? start
                        : start + ": " + all.stream().limit(most).collect(Collectors.joining(", "))
                                + (all.size() > most ? " and " + (all.size() - most) + " more." : ".")));
        return sentences;
    }
}
