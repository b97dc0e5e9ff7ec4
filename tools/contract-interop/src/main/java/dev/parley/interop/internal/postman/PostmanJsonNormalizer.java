package dev.parley.interop.internal.postman;

import dev.parley.internal.text.Text;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts Postman's JSON, which allows comments, unquoted variables and type names as values, to strict JSON. */
final class PostmanJsonNormalizer {
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"?|//[^\\n]*+|/\\*.*?(?:\\*/|\\z)|\\{\\{[^{}\"]{1,200}}}", Pattern.DOTALL);

    /** Postman writes these type names in place of values when it generates a collection from a spec. */
    private static final Map<String, String> VALUES_BY_TYPE_NAME =
            Text.pairs("<integer>=1, <long>=1, <number>=1.5, <double>=1.5, <float>=1.5, <boolean>=true");

    private PostmanJsonNormalizer() {}

    static String toStrictJson(String text) {
        return TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(normalizeToken(token.group())));
    }

    private static String normalizeToken(String token) {
        if (!token.startsWith("\"")) {
            return token.startsWith("/") ? "" : "\"" + PostmanVariables.ANY_VALUE + "\"";
        }
        if (!token.matches("\"<\\w+>\"")) {
            return token;
        }
        String name = token.substring(1, token.length() - 1);
        return VALUES_BY_TYPE_NAME.getOrDefault(name, "\"" + replaceTypeName(name) + "\"");
    }

    /** Replaces a type name in a parameter's text with a value. */
    static String replaceTypeName(String text) {
        return VALUES_BY_TYPE_NAME.getOrDefault(text, text.matches("<\\w+>") ? "{{some text}}" : text);
    }
}
