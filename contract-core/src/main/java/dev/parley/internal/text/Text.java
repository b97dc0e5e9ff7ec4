package dev.parley.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small operations on strings. */
public final class Text {
    private Text() {}

    /** Splits at a literal separator, keeping empty pieces. */
    public static List<String> split(String text, String separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            pieces.add(text.substring(start, end));
            start = end + separator.length();
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Splits a constant list of words at each space or line feed. */
    public static List<String> words(String text) {
        return List.copyOf(split(text.replace('\n', ' '), " "));
    }

    public static Set<String> wordSet(String text) {
        return Set.copyOf(words(text));
    }

    /** Parses a constant table such as {@code "a=1, b=2"}, keeping its order. */
    public static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        split(text, ",").forEach(pair -> pairs.put(before(pair, '=').strip(), after(pair, '=')));
        return Collections.unmodifiableMap(pairs);
    }

    /** The text before the first {@code separator}, or the whole text if there is none. */
    public static String before(String text, char separator) {
        int at = text.indexOf(separator);
        return at < 0 ? text : text.substring(0, at);
    }

    /** The text after the first {@code separator}, or an empty string if there is none. */
    public static String after(String text, char separator) {
        int at = text.indexOf(separator);
        return at < 0 ? "" : text.substring(at + 1);
    }

    /** Splits a camel-case or dotted name into lower-case words: {@code maxLength} becomes {@code max-length}. */
    public static String splitCamelCase(String name, char separator) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isUpperCase(c)) {
                out.append(separator);
            }
            out.append(c == '.' ? separator : Character.toLowerCase(c));
        }
        return out.toString();
    }

    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(length - 4)) ? length - 4 : length - 3;
        return text.substring(0, end) + "...";
    }

    /** Escapes control characters except line feeds, so that user input cannot control a terminal. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) && c != '\n') {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Formats a number with its noun: "1 fixture", "2 fixtures". */
    public static String count(long number, String noun) {
        return number + " " + (number == 1 ? noun : Plurals.of(noun));
    }

    /** Joins at most {@code max} items and counts the rest: "a, b and 3 more". */
    public static String listFirst(int max, Collection<String> items) {
        return items.stream().limit(max).collect(Collectors.joining(", ")) + andMore(" ", items.size() - max);
    }

    /** Like {@link #listFirst}, but starts an indented line for each item. */
    public static String linesFirst(int max, Collection<?> items) {
        Stream<String> lines = items.stream().limit(max).map(item -> "\n  " + oneLine(item.toString()));
        return lines.collect(Collectors.joining()) + andMore("\n  ", items.size() - max);
    }

    /** Returns the separator and "and 3 more", or an empty string if nothing was omitted. */
    public static String andMore(String separator, int omitted) {
        return omitted > 0 ? separator + "and " + omitted + " more" : "";
    }

    /** Returns the same text for {@code castleId}, {@code castle_id} and {@code castle-id}. */
    public static String normalizeName(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }

    public static String capitalize(String text) {
        return text.isEmpty() ? "" : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Like {@link #printable}, but also escapes line feeds. */
    public static String oneLine(String text) {
        return printable(text).replace("\n", "\\n");
    }
}
