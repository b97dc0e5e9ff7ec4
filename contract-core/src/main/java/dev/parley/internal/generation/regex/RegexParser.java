package dev.parley.internal.generation.regex;

import static dev.parley.internal.generation.regex.RegexNode.EMPTY;
import static dev.parley.internal.generation.regex.RegexNode.UNBOUNDED;

import dev.parley.internal.generation.regex.RegexNode.Kind;
import dev.parley.internal.schema.EcmaRegexTranslator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses a valid pattern, as translated by {@link EcmaRegexTranslator}, into a tree of {@link RegexNode}s. Anchors,
 * lookbehinds and negative lookaheads are ignored, so the caller must discard samples that violate them.
 */
final class RegexParser {
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:[pPx]\\{[^}]*\\}|x..|u[dD][89abAB]..\\\\u....|u....|c.|0[0-7]{1,3}|k<\\w+>|[1-9]\\d?|.)",
            Pattern.DOTALL);
    private static final Pattern GROUP_START = Pattern.compile("\\((?:\\?(?:<\\w+>|<?[=!]|>|[a-zA-Z-]*:?))?");
    private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{(\\d+)(,?)(\\d*)\\})[?+]?");

    private final String source;
    private final Map<String, RegexNode> groups = new HashMap<>();
    private int groupCount;
    private int position;

    private RegexParser(String source) {
        this.source = source;
    }

    static RegexNode parse(String pattern) {
        return new RegexParser(EcmaRegexTranslator.toJava(pattern)).parseAlternatives();
    }

    private RegexNode parseAlternatives() {
        List<RegexNode> options = new ArrayList<>(List.of(parseSequence()));
        while (source.startsWith("|", position)) {
            position++;
            options.add(parseSequence());
        }
        return options.size() == 1 ? options.get(0) : RegexNode.choice(options);
    }

    private RegexNode parseSequence() {
        List<RegexNode> parts = new ArrayList<>();
        while (position < source.length() && source.charAt(position) != '|' && source.charAt(position) != ')') {
            parts.add(parseQuantifier(parseAtom()));
        }
        return RegexNode.sequence(parts);
    }

    private RegexNode parseQuantifier(RegexNode atom) {
        Matcher count = QUANTIFIER.matcher(source).region(position, source.length());
        if (!count.lookingAt()) {
            return atom;
        }
        position = count.end();
        RegexNode repeated = switch (count.group().charAt(0)) {
            case '*' -> atom.repeated(0, UNBOUNDED);
            case '+' -> atom.repeated(1, UNBOUNDED);
            case '?' -> atom.repeated(0, 1);
            default ->
                atom.repeated(number(count, 1), number(count, count.group(2).isEmpty() ? 1 : 3));
        };
        return parseQuantifier(repeated);
    }

    private static int number(Matcher count, int group) {
        String digits = count.group(group);
        return digits.isEmpty() || digits.length() > 9 ? UNBOUNDED : RegexNode.capped(Integer.parseInt(digits));
    }

    private RegexNode parseAtom() {
        int c = source.codePointAt(position);
        if (c == '(') {
            return parseGroup(consume(GROUP_START));
        }
        if (c == '\\') {
            return parseEscape(consume(ESCAPE));
        }
        if (c == '[') {
            return RegexNode.character(Kind.CHARACTER, parseCharacterClass());
        }
        position += Character.charCount(c);
        return c == '^' ? EMPTY : RegexNode.character(c == '.' ? Kind.CHARACTER : Kind.LITERAL, Character.toString(c));
    }

    private RegexNode parseGroup(String start) {
        boolean isNamed = start.startsWith("(?<") && start.endsWith(">");
        String number = isNamed || start.equals("(") ? Integer.toString(++groupCount) : "";
        RegexNode inside = parseAlternatives();
        position++;
        if (number.isEmpty()) {
            boolean isIgnored = start.endsWith("!") || start.endsWith("=");
            return start.equals("(?=") ? inside.wrapIn(Kind.LOOKAHEAD, "") : isIgnored ? EMPTY : inside;
        }
        RegexNode backReference = inside.wrapIn(Kind.BACK_REFERENCE, number);
        groups.put("\\" + number, backReference);
        if (isNamed) {
            groups.put("\\k" + start.substring(2), backReference);
        }
        return inside.wrapIn(Kind.GROUP, number);
    }

    private RegexNode parseEscape(String escape) {
        char c = escape.charAt(1);
        if ("AzZk123456789".indexOf(c) >= 0) {
            return groups.getOrDefault(escape, EMPTY);
        }
        boolean isPattern = Character.isLetterOrDigit(c);
        return RegexNode.character(isPattern ? Kind.CHARACTER : Kind.LITERAL, isPattern ? escape : escape.substring(1));
    }

    private String parseCharacterClass() {
        int start = position;
        int open = 0;
        do {
            char c = source.charAt(position);
            open += c == '[' ? 1 : c == ']' ? -1 : 0;
            position += c == '\\' ? 2 : 1;
        } while (open > 0 && position < source.length());
        return source.substring(start, position);
    }

    private String consume(Pattern token) {
        Matcher matcher = token.matcher(source).region(position, source.length());
        String taken = matcher.lookingAt() ? matcher.group() : source.substring(position, position + 1);
        position += taken.length();
        return taken;
    }
}
