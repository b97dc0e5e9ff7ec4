package dev.parley.analysis.internal.semver;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One comparison in a version range, such as {@code >=1.2}.
 *
 * @param base the version, with 0 for each omitted or wildcard number
 * @param specifiedParts how many of the three numbers are specified
 */
record Bound(String operator, SemVer base, int given) {
    private static final String PART = "(\\d{1,18}|[xX*])";
    private static final Pattern FORM = Pattern.compile(
            "(|=|!=|>|<|>=|=>|<=|=<|~|~>|\\^)v?" + PART + "(?:\\." + PART + ")?(?:\\." + PART + ")?([-+].*)?");

    static Optional<Bound> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        long[] numbers = new long[3];
        int given = 0;
        while (given < 3
                && form.group(given + 2) != null
                && Character.isDigit(form.group(given + 2).charAt(0))) {
            numbers[given] = Long.parseLong(form.group(given + 2));
            given++;
        }
        Optional<SemVer> base =
                SemVer.parse(numbers[0] + "." + numbers[1] + "." + numbers[2] + Objects.toString(form.group(5), ""));
        return base.isEmpty() ? Optional.empty() : Optional.of(new Bound(form.group(1), base.get(), given));
    }

    boolean admits(SemVer version) {
        int order = version.compareTo(base);
        // 1.2.7 is neither above nor below 1.2.
        int roughOrder = given == 3 ? order : version.compareNumbers(base, given);
        return switch (operator) {
            case "!=" -> roughOrder != 0;
            case ">" -> roughOrder > 0;
            case "<" -> order < 0;
            case ">=", "=>" -> order >= 0;
            case "<=", "=<" -> roughOrder <= 0;
            case "~", "~>" -> order >= 0 && version.compareNumbers(base, fixedByTilde()) == 0;
            case "^" -> order >= 0 && version.compareNumbers(base, fixedByCaret()) == 0;
            default -> order >= 0 && roughOrder == 0;
        };
    }

    /** The syntax has one exception: {@code ~0.0.0} matches any version. */
    private int fixedByTilde() {
        return given == 3 && base.major() == 0 && base.minor() == 0 && base.patch() == 0 ? 0 : Math.min(given, 2);
    }

    /** A caret fixes the numbers up to and including the first one that is not 0. */
    private int fixedByCaret() {
        return Math.min(given, base.major() > 0 ? 1 : base.minor() > 0 ? 2 : 3);
    }
}
