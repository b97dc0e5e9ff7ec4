package dev.parley.mock.internal.state;

import dev.parley.internal.text.Text;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;

/** Compares the names of paths, parameters and fields, ignoring case, punctuation and plurals. */
final class Names {
    private Names() {}

    /** Keeps only letters and digits, in lower case, so that {@code page[size]} equals {@code pageSize}. */
    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        name.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(plain::appendCodePoint);
        return plain.toString();
    }

    /** Returns the same stem for a word and its plural. The stem is not always a real word. */
    static String stem(String name) {
        String word = plain(name);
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
    static boolean isIdOf(String name, String noun) {
        String plain = plain(name);
        return plain.endsWith("id")
                && stem(plain.substring(0, plain.length() - 2)).equals(noun);
    }

    /** Returns the element of {@code names} that equals {@code wanted} after normalization. */
    static Optional<String> like(String wanted, Collection<String> names) {
        String plain = plain(wanted);
        return names.contains(wanted)
                ? Optional.of(wanted)
                : names.stream().filter(name -> plain(name).equals(plain)).findFirst();
    }

    static Set<String> of(String words) {
        return Set.copyOf(Text.split(words, " "));
    }
}
