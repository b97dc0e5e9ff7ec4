package dev.parley.interop.internal.infer.traffic;

import dev.parley.internal.text.Plurals;
import dev.parley.internal.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simple English word rules (singular and plural, verbs, letter case) for deriving names from paths and fields. */
public final class EnglishWordForms {
    private static final Pattern WORD_BOUNDARY =
            Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})");

    private static final Set<String> VERBS = Text.wordSet("""
            accept activate add apply approve archive assign authenticate authorize calculate cancel check checkout
            clear clone close complete confirm convert copy count create deactivate delete disable download edit
            enable execute export fetch filter find follow generate get import invite list lock login logout lookup
            merge move pay publish query refresh register reject remove resend reset restore retry revoke run save
            search send set signin signup start stop submit subscribe sync unlock update upload validate verify""");
    private static final Set<String> VIEW_WORDS = Text.wordSet("""
            me my self current mine all new latest recent default active batch bulk by featured popular top summary
            stats status health info config settings history""");

    private EnglishWordForms() {}

    /** Splits a name into lower-case words. Accents and other scripts are dropped, since tools require ASCII. */
    public static List<String> splitWords(String name) {
        String decomposed = Normalizer.normalize(Text.shorten(name, 200), Normalizer.Form.NFD);
        return Stream.of(WORD_BOUNDARY.split(decomposed.replaceAll("\\p{M}", "")))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Returns the lower-case words of a name, separated by spaces. */
    public static String toPhrase(String name) {
        return String.join(" ", splitWords(name));
    }

    public static String toPascalCase(String name) {
        return splitWords(name).stream().map(Text::capitalize).collect(Collectors.joining());
    }

    public static String toCamelCase(String name) {
        String pascal = toPascalCase(name);
        return pascal.isEmpty() ? "" : Character.toLowerCase(pascal.charAt(0)) + pascal.substring(1);
    }

    /** Returns the words of a name, with the last one in the singular. */
    public static String toSingular(String name) {
        List<String> words = new ArrayList<>(splitWords(name));
        if (!words.isEmpty()) {
            words.add(Plurals.singular(words.remove(words.size() - 1)));
        }
        return String.join(" ", words);
    }

    public static boolean isPlural(String name) {
        return !toSingular(name).equals(toPhrase(name));
    }

    /** Whether a name starts with a verb, like {@code findByStatus}, and is not a plural like {@code check-runs}. */
    public static boolean isAction(String name) {
        List<String> words = splitWords(name);
        return !words.isEmpty()
                && VERBS.contains(words.get(0))
                && !(name.matches(".*[-_].*") && isPlural(name) && !words.contains("by"));
    }

    /** Whether a path segment is an action or a view such as {@code me}, which can stand where an id does. */
    public static boolean isActionOrView(String name) {
        List<String> words = splitWords(name);
        return isAction(name) || (!words.isEmpty() && VIEW_WORDS.contains(words.get(0)));
    }

    /** Adds the first free name to {@code taken}, or else the last name with a number, and returns it. */
    public static String reserveUniqueName(Set<String> taken, String... names) {
        for (String name : names) {
            if (!name.isEmpty() && taken.add(name)) {
                return name;
            }
        }
        int number = 2;
        while (!taken.add(names[names.length - 1] + number)) {
            number++;
        }
        return names[names.length - 1] + number;
    }
}
