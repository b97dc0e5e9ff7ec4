package dev.parley.mock.internal.pathfilter;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A glob pattern for URL paths. {@code /castles/**} also matches {@code /castles} itself. */
final class PathGlob {
    private static final Pattern VARIABLE = Pattern.compile("\\{[^{}/]*}");

    // Wildcards are stored as control characters, which never occur in a URL path.
    private static final char ONE_CHAR = 1;
    private static final char ANY_IN_SEGMENT = 2;
    private static final char ANY = 3;

    private final List<String> variants;
    private final Pattern regex;

    PathGlob(String text) {
        String variant =
                withoutVariables(text).replace("**", String.valueOf(ANY)).replace('*', ANY_IN_SEGMENT);
        variants =
                text.endsWith("/**") ? List.of(variant, variant.substring(0, variant.length() - 2)) : List.of(variant);
        regex = Pattern.compile(variants.stream().map(PathGlob::regex).collect(Collectors.joining("|")));
    }

    boolean matches(String path) {
        return regex.matcher(path).matches();
    }

    /** Whether any path matches both this pattern and a path template of the spec. */
    boolean overlaps(String template) {
        String other = withoutVariables(template);
        return variants.stream()
                .anyMatch(variant ->
                        overlapsFrom(variant, 0, other, 0, new boolean[variant.length() + 1][other.length() + 1]));
    }

    private static boolean overlapsFrom(String one, int i, String other, int j, boolean[][] tried) {
        if (tried[i][j]) {
            return false;
        }
        tried[i][j] = true;
        boolean oneRepeats = i < one.length() && isRepeating(one.charAt(i));
        boolean otherRepeats = j < other.length() && isRepeating(other.charAt(j));
        if ((oneRepeats && overlapsFrom(one, i + 1, other, j, tried))
                || (otherRepeats && overlapsFrom(one, i, other, j + 1, tried))) {
            return true;
        }
        if (i == one.length() || j == other.length()) {
            return i == one.length() && j == other.length();
        }
        return (matchesChar(one.charAt(i), other.charAt(j)) || matchesChar(other.charAt(j), one.charAt(i)))
                && overlapsFrom(one, oneRepeats ? i : i + 1, other, otherRepeats ? j : j + 1, tried);
    }

    private static boolean isRepeating(char symbol) {
        return symbol == ANY_IN_SEGMENT || symbol == ANY;
    }

    private static boolean matchesChar(char symbol, char other) {
        return symbol == other || symbol == ANY || ((symbol == ONE_CHAR || symbol == ANY_IN_SEGMENT) && other != '/');
    }

    private static String withoutVariables(String path) {
        return VARIABLE.matcher(path).replaceAll("" + ONE_CHAR + ANY_IN_SEGMENT);
    }

    private static String regex(String variant) {
        return variant.codePoints()
                .mapToObj(symbol -> switch (symbol) {
                    case ONE_CHAR -> "[^/]";
                    case ANY_IN_SEGMENT -> "[^/]*";
                    case ANY -> ".*";
                    default -> Pattern.quote(Character.toString(symbol));
                })
                .collect(Collectors.joining());
    }
}
