package dev.parley.internal.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.text.Text;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Translates an ECMA-262 pattern to {@code java.util.regex} syntax. Constructs from other regex dialects that have no
 * useful meaning in ECMA-262 keep the meaning that their author intended: {@code \A}, {@code \z}, {@code \p{Alnum}},
 * {@code (?i)} and {@code /^a$/}.
 */
public final class EcmaRegexTranslator {
    private static final String SPACES = "\\t-\\r\\p{Zs}\\u2028\\u2029\\uFEFF";
    private static final String WORD_BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
    private static final Pattern QUANTIFIER = Pattern.compile("\\{\\d+(,\\d*)?\\}");
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?P?<([\\w$]+)>");
    private static final Pattern JS_REGEX_LITERAL = Pattern.compile("/(\\^.*)/[gu]*(i?)[gmu]*", Pattern.DOTALL);
    private static final Pattern LONG_ESCAPE = Pattern.compile(
            "x\\p{XDigit}{2}|u\\p{XDigit}{4}|c[A-Za-z]|[ux]\\{\\p{XDigit}+\\}|[pP]\\{[^}]+\\}|[pP][LNPSZMC]|k<[\\w$]+>");
    private static final Map<String, String> CATEGORIES = Text.pairs(
            "Letter=L, Lowercase_Letter=Ll, Uppercase_Letter=Lu, Mark=M, Number=N, Decimal_Number=Nd, digit=Nd,"
                    + " Punctuation=P, Symbol=S, Separator=Z, Space_Separator=Zs, Currency_Symbol=Sc, Any=all");

    private final String source;
    private final StringBuilder out = new StringBuilder();
    private int position;

    private EcmaRegexTranslator(String source) {
        this.source = source;
    }

    /** Whether the pattern is written between slashes, like a JavaScript regex literal. */
    public static boolean isSlashed(String pattern) {
        return pattern.startsWith("/^") && JS_REGEX_LITERAL.matcher(pattern).matches();
    }

    public static String toJava(String pattern) {
        Matcher literal = JS_REGEX_LITERAL.matcher(pattern);
        EcmaRegexTranslator translator = new EcmaRegexTranslator(
                literal.matches() ? (literal.group(2).isEmpty() ? "" : "(?i)") + literal.group(1) : pattern);
        while (translator.position < translator.source.length()) {
            translator.translateTerm();
        }
        return translator.out.toString();
    }

    private void translateTerm() {
        String matched = consume(source.charAt(position) == '{' ? QUANTIFIER : NAMED_GROUP);
        if (matched != null) {
            out.append(matched.startsWith("{") ? matched : "(?<" + groupName(matched) + ">");
            return;
        }
        char c = source.charAt(position++);
        switch (c) {
            case '\\' -> out.append(translateEscape(false));
            case '[' -> translateCharacterClass();
            case '$' -> out.append("\\z");
            case '.' -> out.append(source.contains("(?s") ? "." : "[^\\n\\r\\u2028\\u2029]");
            case '{', '}', ']' -> out.append('\\').append(c);
            default -> out.append(c);
        }
    }

    private void translateCharacterClass() {
        boolean negated = skip("^");
        if (skip("]")) {
            out.append(negated ? "[\\s\\S]" : "(?!)");
            return;
        }
        out.append(negated ? "[^" : "[");
        while (!skip("]")) {
            String first = classAtom();
            out.append(first);
            if (source.startsWith("-", position) && !source.startsWith("-]", position)) {
                position++;
                String last = classAtom();
                out.append(isSet(first) || isSet(last) ? "\\-" : "-").append(last);
            }
        }
        out.append(']');
    }

    private String classAtom() {
        if (position == source.length()) {
            throw new PatternSyntaxException("Unclosed character class", source, position);
        }
        int c = source.codePointAt(position);
        position += Character.charCount(c);
        return c == '\\' ? translateEscape(true) : ("[&^-".indexOf(c) >= 0 ? "\\" : "") + Character.toString(c);
    }

    private static boolean isSet(String atom) {
        return atom.startsWith("[") || (atom.length() > 1 && "dDwWpP".indexOf(atom.charAt(1)) >= 0);
    }

    private String translateEscape(boolean inClass) {
        String longEscape = consume(LONG_ESCAPE);
        if (longEscape != null) {
            return translateLongEscape(longEscape);
        }
        if (position == source.length()) {
            throw new PatternSyntaxException("Nothing after the backslash", source, position);
        }
        char c = source.charAt(position++);
        return switch (c) {
            case 's' -> "[" + SPACES + "]";
            case 'S' -> "[^" + SPACES + "]";
            case 'b' -> inClass ? "\\x08" : WORD_BOUNDARY;
            case 'B' -> inClass ? "B" : "(?!" + WORD_BOUNDARY + ")";
            case 'v' -> "\\x0B";
            case '0' ->
                position < source.length() && "01234567".indexOf(source.charAt(position)) >= 0 ? "\\0" : "\\x00";
            case 'd', 'D', 'w', 'W', 'f', 'n', 'r', 't' -> "\\" + c;
            case 'A', 'z', 'Z' -> inClass ? String.valueOf(c) : "\\" + c;
            default ->
                Character.isLetter(c) || c > '~'
                        ? String.valueOf(c)
                        : (inClass && Character.isDigit(c) ? "\\0" : "\\") + c;
        };
    }

    private String translateLongEscape(String escape) {
        return switch (escape.charAt(0)) {
            case 'c' -> "\\c" + Character.toUpperCase(escape.charAt(1));
            case 'k' -> "\\k<" + groupName(escape) + ">";
            case 'p', 'P' ->
                "\\" + escape.charAt(0) + "{"
                        + unicodeProperty(escape.substring(1).replaceAll("[{}]", "")) + "}";
            default -> escape.startsWith("u{") ? "\\x" + escape.substring(1) : "\\" + escape + lowSurrogate(escape);
        };
    }

    /** Two escapes that form a surrogate pair are one character, which matters at the end of a range. */
    private String lowSurrogate(String escape) {
        boolean paired = escape.matches("(?i)ud[89ab]..")
                && source.substring(position).matches("(?is)\\\\ud[c-f]\\p{XDigit}{2}.*");
        position += paired ? 6 : 0;
        return paired ? source.substring(position - 6, position) : "";
    }

    private static String unicodeProperty(String name) {
        String value = name.replaceFirst("^(General_Category|gc)=", "");
        if (value.matches("(Script|Script_Extensions|sc|scx)=.*")) {
            return "Is" + Text.after(value, '=');
        }
        boolean isBinaryProperty = value.matches("Alphabetic|White_Space|Lowercase|Uppercase");
        return isBinaryProperty ? "Is" + value : CATEGORIES.getOrDefault(value, value);
    }

    /** Java allows only letters and digits in a group's name. */
    private static String groupName(String text) {
        String name = Text.before(Text.after(text, '<'), '>');
        return "g" + HexFormat.of().formatHex(name.getBytes(UTF_8));
    }

    private boolean skip(String text) {
        boolean found = source.startsWith(text, position);
        position += found ? text.length() : 0;
        return found;
    }

    private @Nullable String consume(Pattern token) {
        Matcher matcher = token.matcher(source).region(position, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }
}
