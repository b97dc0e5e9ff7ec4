package dev.parley.analysis.internal.semver;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One comparison in a version range, such as {@code >=1.2}.
 *
 * @param base the version, with 0 for each omitted or wildcard number
 * @param specifiedParts how many of the three numbers are specified
 */
record VersionConstraint(String operator, SemVer base, int specifiedParts) {
    private static final String PART = "(\\d{1,18}|[xX*])";
    private static final Pattern SYNTAX = Pattern.compile(
            "(|=|!=|>|<|>=|=>|<=|=<|~|~>|\\^)v?" + PART + "(?:\\." + PART + ")?(?:\\." + PART + ")?([-+].*)?");

    static Optional<VersionConstraint> parse(String text) {
        Matcher matcher = SYNTAX.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        long[] specified = Stream.of(matcher.group(2), matcher.group(3), matcher.group(4))
                .takeWhile(part -> part != null && Character.isDigit(part.charAt(0)))
                .mapToLong(Long::parseLong)
                .toArray();
        long[] numbers = Arrays.copyOf(specified, 3);
        return SemVer.parse(numbers[0] + "." + numbers[1] + "." + numbers[2] + Objects.toString(matcher.group(5), ""))
                .map(base -> new VersionConstraint(matcher.group(1), base, specified.length));
    }

    boolean allows(SemVer version) {
        int order = version.compareTo(base);
        // 1.2.7 is neither above nor below 1.2.
        int prefixOrder = specifiedParts == 3 ? order : version.compareNumbers(base, specifiedParts);
        return switch (operator) {
            case "!=" -> prefixOrder != 0;
            case ">" -> prefixOrder > 0;
            case "<" -> order < 0;
            case ">=", "=>" -> order >= 0;
            case "<=", "=<" -> prefixOrder <= 0;
            case "~", "~>" -> order >= 0 && version.compareNumbers(base, fixedByTilde()) == 0;
            case "^" -> order >= 0 && version.compareNumbers(base, fixedByCaret()) == 0;
            default -> order >= 0 && prefixOrder == 0;
        };
    }

    /** The syntax has one exception: {@code ~0.0.0} matches any version. */
    private int fixedByTilde() {
        boolean isAllZero = specifiedParts == 3 && base.major() == 0 && base.minor() == 0 && base.patch() == 0;
        return isAllZero ? 0 : Math.min(specifiedParts, 2);
    }

    /** A caret fixes the numbers up to and including the first one that is not 0. */
    private int fixedByCaret() {
        return Math.min(specifiedParts, base.major() > 0 ? 1 : base.minor() > 0 ? 2 : 3);
    }
}
