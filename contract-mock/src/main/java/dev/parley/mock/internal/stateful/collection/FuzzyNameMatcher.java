package dev.parley.mock.internal.stateful.collection;

import dev.parley.internal.text.Plurals;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;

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

    /** Returns the same text for a name and its plural. */
    public static String stem(String name) {
        return Plurals.stem(normalize(name));
    }

    /** Whether the name is an id of the noun, such as {@code castle_id} for the stem of {@code castles}. */
    public static boolean isIdOf(String name, String noun) {
        String normalized = normalize(name);
        return normalized.endsWith("id")
                && stem(normalized.substring(0, normalized.length() - 2)).equals(noun);
    }

    public static Optional<String> findIdOf(String noun, Collection<String> names) {
        return names.stream().filter(name -> isIdOf(name, noun)).findFirst();
    }

    /** Returns the element of {@code names} that equals {@code wanted} after normalization. */
    public static Optional<String> findSimilar(String wanted, Collection<String> names) {
        String normalized = normalize(wanted);
        Predicate<String> isSimilar = name -> normalize(name).equals(normalized);
        return names.contains(wanted)
                ? Optional.of(wanted)
                : names.stream().filter(isSimilar).findFirst();
    }
}
