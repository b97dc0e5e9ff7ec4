package dev.parley.internal.text;

import java.util.List;
import java.util.Map;

/**
 * The rules for English plurals, on lower-case words. The three ways to remove a plural differ, and generated values,
 * inferred operation ids and the stateful mock each depend on the exact results of one.
 */
public final class Plurals {
    private static final Map<String, String> IRREGULAR = Text.pairs("""
            people=person, children=child, indices=index, movies=movie, cookies=cookie, caches=cache,
            analyses=analysis, shelves=shelf, menus=menu, skus=sku""");

    private Plurals() {}

    /** Returns the plural of a regular noun. */
    public static String of(String noun) {
        return noun.matches(".*[^aeiou]y") ? withoutLast(noun, 1) + "ies" : noun + "s";
    }

    /** Returns every form that the noun's plural may have in a name, and the noun itself. */
    public static List<String> candidates(String noun) {
        return List.of(noun, noun + "s", noun + "es", noun.replaceFirst("y$", "ies"));
    }

    /** Returns the singular, for use in a name. A word that is not a plural, such as {@code status}, is unchanged. */
    public static String singular(String word) {
        if (IRREGULAR.containsKey(word) || word.matches(".*(ss|us|is)|news|series|species|alias|canvas|.{0,2}")) {
            return IRREGULAR.getOrDefault(word, word);
        }
        return word.replaceFirst("(?<=..)ies$", "y").replaceFirst("(?<=ss|x|ch|sh|status|bus|alias)es$|s$", "");
    }

    /** Removes a regular plural ending from any word, for a second look-up after the word itself was not found. */
    public static String withoutEnding(String word) {
        if (word.endsWith("ies")) {
            return withoutLast(word, 3) + "y";
        }
        return word.endsWith("s") ? withoutLast(word, word.endsWith("sses") ? 2 : 1) : word;
    }

    /** Returns the same stem for a word and its plural, to compare them. The stem is not always a real word. */
    public static String stem(String word) {
        if (word.endsWith("ies") || word.endsWith("ie")) {
            return word.substring(0, word.lastIndexOf('i')) + "y";
        }
        int end = word.length();
        while (end > 2 && (word.charAt(end - 1) == 's' || word.charAt(end - 1) == 'e')) {
            end--;
        }
        return word.substring(0, end);
    }

    private static String withoutLast(String word, int letters) {
        return word.substring(0, word.length() - letters);
    }
}
