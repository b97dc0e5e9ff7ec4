package dev.parley.mock.internal.stateful.collection;

import dev.parley.internal.text.Text;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;

/** Compares the names of paths, parameters and fields, ignoring case, punctuation and plurals. */
public final class FuzzyNameMatcher {
    private FuzzyNameMatcher() {}

    /** Keeps only letters and digits, in lower case, so that {@code page[size]} equals {@code pageSize}. */
    public static String normalize(String name) {
        StringBuilder normalized = new StringBuilder();
        name.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(normalized::appendCodePoint);
        return normalized.toString();
    }

    /** Returns the same stem for a word and its plural. The stem is not always a real word. */
    public static String stem(String name) {
        String word = normalize(name);
        if (word.endsWith("ies") || word.endsWith("ie")) {
            return word.substring(0, word.lastIndexOf('i')) + "y";
        }
        int end = word.length();
        while (end > 2 && (word.charAt(end - 1) == 's' || word.charAt(end - 1) == 'e')) {
            end--;
        }
        return word.substring(0, end);
    }

    /** Whether the name is an id of the noun, such as {@code castle_id} for the stem of {@code castles}. */
    public static boolean isIdOf(String name, String noun) {
        String normalized = normalize(name);
        return normalized.endsWith("id")
                && stem(normalized.substring(0, normalized.length() - 2)).equals(noun);
    }

    /** Returns the element of {@code names} that equals {@code wanted} after normalization. */
    public static Optional<String> findSimilar(String wanted, Collection<String> names) {
        String normalized = normalize(wanted);
        return names.contains(wanted)
                ? Optional.of(wanted)
                : names.stream()
                        .filter(name -> normalize(name).equals(normalized))
                        .findFirst();
    }

    public static Set<String> setOf(String words) {
        return Set.copyOf(Text.split(words, " "));
    }
}
