package dev.parley.internal.generation;

import dev.parley.internal.generation.Piece.Kind;
import dev.parley.internal.schema.EcmaSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses a valid pattern, as translated by {@link EcmaSyntax}, into a tree of {@link Piece}s. Anchors, lookbehinds and
 * negative lookaheads are ignored, so the caller must discard samples that violate them.
 */
final class PatternParser {
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:[pPx]\\{[^}]*\\}|x..|u[dD][89abAB]..\\\\u....|u....|c.|0[0-7]{1,3}|k<\\w+>|[1-9]\\d?|.)",
            Pattern.DOTALL);
    private static final Pattern GROUP_START = Pattern.compile("\\((?:\\?(?:<\\w+>|<?[=!]|>|[a-zA-Z-]*:?))?");
    private static final Pattern COUNT = Pattern.compile("(?:[*+?]|\\{(\\d+)(,?)(\\d*)\\})[?+]?");

    private final String source;
    private final Map<String, Piece> groups = new HashMap<>();
    private int groupCount;
    private int at;

    private PatternParser(String source) {
        this.source = source;
    }

    static Piece parse(String pattern) {
        return new PatternParser(EcmaSyntax.toJava(pattern)).choice();
    }

    private Piece choice() {
        List<Piece> options = new ArrayList<>(List.of(sequence()));
        while (source.startsWith("|", at)) {
            at++;
            options.add(sequence());
        }
        return options.size() == 1 ? options.get(0) : Piece.choice(options);
    }

    private Piece sequence() {
        List<Piece> parts = new ArrayList<>();
        while (at < source.length() && source.charAt(at) != '|' && source.charAt(at) != ')') {
            parts.add(counted(atom()));
        }
        return Piece.sequence(parts);
    }

    private Piece counted(Piece atom) {
        Matcher count = COUNT.matcher(source).region(at, source.length());
        if (!count.lookingAt()) {
            return atom;
        }
        at = count.end();
        return counted(
                switch (count.group().charAt(0)) {
                    case '*' -> atom.repeated(0, Piece.ENDLESS);
                    case '+' -> atom.repeated(1, Piece.ENDLESS);
                    case '?' -> atom.repeated(0, 1);
                    default ->
                        atom.repeated(
                                number(count.group(1)),
                                number(count.group(count.group(2).isEmpty() ? 1 : 3)));
                });
    }

    private static int number(String digits) {
        return digits.isEmpty() || digits.length() > 9 ? Piece.ENDLESS : Piece.capped(Integer.parseInt(digits));
    }

    private Piece atom() {
        int c = source.codePointAt(at);
        if (c == '(') {
            return group(take(GROUP_START));
        }
        if (c == '\\') {
            return escape(take(ESCAPE));
        }
        if (c == '[') {
            return Piece.character(Kind.CHARACTER, characterClass());
        }
        at += Character.charCount(c);
        return c == '^'
                ? Piece.NOTHING
                : Piece.character(c == '.' ? Kind.CHARACTER : Kind.LITERAL, Character.toString(c));
    }

    private Piece group(String start) {
        boolean isNamed = start.startsWith("(?<") && start.endsWith(">");
        String number = isNamed || start.equals("(") ? Integer.toString(++groupCount) : "";
        Piece inside = choice();
        at++;
        if (number.isEmpty()) {
            return start.equals("(?=")
                    ? inside.within(Kind.LOOKAHEAD, "")
                    : start.endsWith("!") || start.endsWith("=") ? Piece.NOTHING : inside;
        }
        Piece again = inside.within(Kind.BACK_REFERENCE, number);
        groups.put("\\" + number, again);
        if (isNamed) {
            groups.put("\\k" + start.substring(2), again);
        }
        return inside.within(Kind.GROUP, number);
    }

    private Piece escape(String escape) {
        char c = escape.charAt(1);
        if ("AzZk123456789".indexOf(c) >= 0) {
            return groups.getOrDefault(escape, Piece.NOTHING);
        }
        return Character.isLetterOrDigit(c)
                ? Piece.character(Kind.CHARACTER, escape)
                : Piece.character(Kind.LITERAL, escape.substring(1));
    }

    private String characterClass() {
        int start = at;
        int open = 0;
        do {
            char c = source.charAt(at);
            open += c == '[' ? 1 : c == ']' ? -1 : 0;
            at += c == '\\' ? 2 : 1;
        } while (open > 0 && at < source.length());
        return source.substring(start, at);
    }

    private String take(Pattern token) {
        Matcher matcher = token.matcher(source).region(at, source.length());
        String taken = matcher.lookingAt() ? matcher.group() : source.substring(at, at + 1);
        at += taken.length();
        return taken;
    }
}
