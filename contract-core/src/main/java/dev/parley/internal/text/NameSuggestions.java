package dev.parley.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Suggests the most similar known name for a mistyped one. */
public final class NameSuggestions {
    private static final int COMPARED_LENGTH = 200;

    private NameSuggestions() {}

    /** Returns the candidate with the smallest edit distance, ignoring case. */
    public static Optional<String> nearest(String wanted, Collection<String> candidates) {
        return candidates.stream()
                .map(candidate -> Map.entry(candidate, distance(wanted, candidate)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Returns a sentence to append to a message, with a leading space. Empty if there are no candidates. */
    public static String hint(String wanted, Collection<String> candidates) {
        return nearest(wanted, candidates)
                .map(name -> " The nearest is \"" + name + "\".")
                .orElse("");
    }

    /** Like {@link #hint}, but in parentheses, for the middle of a sentence. */
    public static String inlineHint(String wanted, Collection<String> candidates) {
        return nearest(wanted, candidates)
                .map(name -> " (the nearest is \"" + name + "\")")
                .orElse("");
    }

    /** The Levenshtein distance between the beginnings of two strings, ignoring case. */
    public static int distance(String one, String other) {
        String a = Text.shorten(one, COMPARED_LENGTH).toLowerCase(Locale.ROOT);
        String b = Text.shorten(other, COMPARED_LENGTH).toLowerCase(Locale.ROOT);
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
