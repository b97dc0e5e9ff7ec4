package dev.parley.interop.internal.postman;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts Postman's lenient JSON to strict JSON. Postman allows comments, unquoted variables, and type names in place
 * of values.
 */
final class LooseJson {
    private static final Pattern PIECE = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"?|//[^\\n]*+|/\\*.*?(?:\\*/|\\z)|\\{\\{[^{}\"]{1,200}}}", Pattern.DOTALL);

    /** Postman writes these type names in place of values when it generates a collection from a spec. */
    private static final Map<String, String> TYPE_NAMES = Map.of(
            "<integer>",
            "1",
            "<long>",
            "1",
            "<number>",
            "1.5",
            "<double>",
            "1.5",
            "<float>",
            "1.5",
            "<boolean>",
            "true");

    private LooseJson() {}

    static String strict(String text) {
        return PIECE.matcher(text).replaceAll(piece -> Matcher.quoteReplacement(strictPiece(piece.group())));
    }

    private static String strictPiece(String piece) {
        if (!piece.startsWith("\"")) {
            return piece.startsWith("/") ? "" : "\"" + Variables.ANY + "\"";
        }
        if (!piece.matches("\"<\\w+>\"")) {
            return piece;
        }
        String name = piece.substring(1, piece.length() - 1);
        return TYPE_NAMES.getOrDefault(name, "\"" + plain(name) + "\"");
    }

    /** Replaces a type name in a parameter's text with a value. */
    static String plain(String text) {
        return TYPE_NAMES.getOrDefault(text, text.matches("<\\w+>") ? "{{some text}}" : text);
    }
}
