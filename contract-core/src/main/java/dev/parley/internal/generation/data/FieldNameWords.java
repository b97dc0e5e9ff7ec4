package dev.parley.internal.generation.data;

import dev.parley.internal.text.Plurals;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The name of a field and of its owner, each split into lower-case words. */
public record FieldNameWords(List<String> words, List<String> ownerWords) {
    private static final Set<String> USUALLY_FALSE =
            Text.wordSet("deleted disabled archived error failed locked suspended more next truncated expired");

    public static FieldNameWords of(ValuePosition position) {
        return new FieldNameWords(split(position.name()), split(position.owner()));
    }

    /** The terms to look up, most specific first: the last two words joined, the last word, and their singulars. */
    List<String> lookupTerms() {
        return lookupTerms(words);
    }

    /** The terms for what is named: {@code city} for {@code cityName}, and for {@code name} in a {@code City}. */
    List<String> subjectTerms() {
        return lookupTerms(words.size() > 1 ? words.subList(0, words.size() - 1) : ownerWords);
    }

    /** False for flags such as {@code hasMore}, where true would make a client loop forever. */
    public boolean isUsuallyTrue() {
        return Collections.disjoint(words, USUALLY_FALSE);
    }

    private static List<String> lookupTerms(List<String> words) {
        if (words.isEmpty()) {
            return List.of();
        }
        String last = words.get(words.size() - 1);
        String pair = words.size() > 1 ? words.get(words.size() - 2) + last : last;
        return List.of(pair, last, Plurals.withoutEnding(pair), Plurals.withoutEnding(last));
    }

    private static List<String> split(String name) {
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (i > 0 && Character.isUpperCase(c) && Character.isLowerCase(name.charAt(i - 1))) {
                spaced.append(' ');
            }
            spaced.append(Character.isLetter(c) ? Character.toLowerCase(c) : ' ');
        }
        List<String> words = new ArrayList<>(Text.split(spaced.toString(), " "));
        words.removeIf(String::isEmpty);
        return words;
    }
}
