package dev.parley.mock.internal.okhttp;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A glob pattern for URL paths. {@code /castles/**} also matches {@code /castles} itself. */
final class Glob {
    private static final Pattern VARIABLE = Pattern.compile("\\{[^{}/]*}");

    // Wildcards are stored as control characters, which never occur in a URL path.
    private static final char ONE = 1;
    private static final char WITHIN_SEGMENT = 2;
    private static final char ANY = 3;

    private final List<String> forms;
    private final Pattern regex;

    Glob(String text) {
        String form = withoutVariables(text).replace("**", String.valueOf(ANY)).replace('*', WITHIN_SEGMENT);
        forms = text.endsWith("/**") ? List.of(form, form.substring(0, form.length() - 2)) : List.of(form);
        regex = Pattern.compile(forms.stream().map(Glob::regex).collect(Collectors.joining("|")));
    }

    boolean matches(String path) {
        return regex.matcher(path).matches();
    }

    /** Whether any path matches both this pattern and a path template of the spec. */
    boolean overlaps(String template) {
        String other = withoutVariables(template);
        return forms.stream()
                .anyMatch(form -> meet(form, 0, other, 0, new boolean[form.length() + 1][other.length() + 1]));
    }

    private static boolean meet(String one, int i, String other, int j, boolean[][] tried) {
        if (tried[i][j]) {
            return false;
        }
        tried[i][j] = true;
        boolean oneRepeats = i < one.length() && repeats(one.charAt(i));
        boolean otherRepeats = j < other.length() && repeats(other.charAt(j));
        if ((oneRepeats && meet(one, i + 1, other, j, tried)) || (otherRepeats && meet(one, i, other, j + 1, tried))) {
            return true;
        }
        if (i == one.length() || j == other.length()) {
            return i == one.length() && j == other.length();
        }
        return (takes(one.charAt(i), other.charAt(j)) || takes(other.charAt(j), one.charAt(i)))
                && meet(one, oneRepeats ? i : i + 1, other, otherRepeats ? j : j + 1, tried);
    }

    private static boolean repeats(char sign) {
        return sign == WITHIN_SEGMENT || sign == ANY;
    }

    private static boolean takes(char sign, char other) {
        return sign == other || sign == ANY || ((sign == ONE || sign == WITHIN_SEGMENT) && other != '/');
    }

    private static String withoutVariables(String path) {
        return VARIABLE.matcher(path).replaceAll("" + ONE + WITHIN_SEGMENT);
    }

    private static String regex(String form) {
        return form.codePoints()
                .mapToObj(sign -> switch (sign) {
                    case ONE -> "[^/]";
                    case WITHIN_SEGMENT -> "[^/]*";
                    case ANY -> ".*";
                    default -> Pattern.quote(Character.toString(sign));
                })
                .collect(Collectors.joining());
    }
}
