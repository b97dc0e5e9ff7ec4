package dev.parley.internal.text;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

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

    /**
     * Converts a camel-case or dotted name to separated lower-case words: {@code maxLength} becomes {@code max-length}.
     */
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
        if (number == 1) {
            return "1 " + noun;
        }
        return number + " " + (noun.endsWith("rty") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
    }

    /** Like {@link #printable}, but also escapes line feeds. */
    public static String oneLine(String text) {
        return printable(text).replace("\n", "\\n");
    }
}
