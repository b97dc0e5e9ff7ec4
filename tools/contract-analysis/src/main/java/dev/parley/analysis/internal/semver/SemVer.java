package dev.parley.analysis.internal.semver;

import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A version as defined by Semantic Versioning 2.0.0. Build metadata is dropped, because it does not affect the order.
 *
 * @param preRelease the identifiers after the dash
 */
public record SemVer(long major, long minor, long patch, List<String> preRelease) implements Comparable<SemVer> {
    private static final String NUMBER = "(0|[1-9]\\d{0,17})";
    private static final Pattern SYNTAX = Pattern.compile(
            "v?" + NUMBER + "\\." + NUMBER + "\\." + NUMBER + "(?:-([0-9A-Za-z.-]+))?(?:\\+([0-9A-Za-z.-]+))?");

    /** Requires all three numbers, so that a build number or an all-digit commit hash is not mistaken for a version. */
    public static Optional<SemVer> parse(String text) {
        Matcher matcher = SYNTAX.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        List<String> preRelease = identifiers(matcher.group(4));
        if (identifiers(matcher.group(5)).contains("")
                || preRelease.stream().anyMatch(part -> part.matches("|0\\d+"))) {
            return Optional.empty();
        }
        return Optional.of(new SemVer(
                Long.parseLong(matcher.group(1)),
                Long.parseLong(matcher.group(2)),
                Long.parseLong(matcher.group(3)),
                preRelease));
    }

    public boolean isPreRelease() {
        return !preRelease.isEmpty();
    }

    /** Compares only the first {@code count} of the three numbers. */
    public int compareNumbers(SemVer other, int count) {
        long[] own = {major, minor, patch};
        return Arrays.compare(own, 0, count, new long[] {other.major, other.minor, other.patch}, 0, count);
    }

    @Override
    public int compareTo(SemVer other) {
        int order = compareNumbers(other, 3);
        if (order != 0) {
            return order;
        }
        if (!isPreRelease() || !other.isPreRelease()) {
            return Boolean.compare(other.isPreRelease(), isPreRelease());
        }
        return Arrays.compare(
                preRelease.toArray(String[]::new), other.preRelease.toArray(String[]::new), SemVer::compareIdentifiers);
    }

    /** Section 11.4: numeric identifiers come first and are compared by value. Others are in ASCII order. */
    private static int compareIdentifiers(String one, String other) {
        boolean isNumber = one.matches("\\d+");
        if (isNumber != other.matches("\\d+")) {
            return isNumber ? -1 : 1;
        }
        return isNumber && one.length() != other.length() ? one.length() - other.length() : one.compareTo(other);
    }

    private static List<String> identifiers(@Nullable String dotted) {
        return dotted == null ? List.of() : Text.split(dotted, ".");
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch + (isPreRelease() ? "-" + String.join(".", preRelease) : "");
    }
}
