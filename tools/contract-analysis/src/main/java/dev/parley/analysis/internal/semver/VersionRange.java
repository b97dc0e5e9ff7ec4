package dev.parley.analysis.internal.semver;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A set of versions, in the syntax of the Go library Masterminds/semver, which manifests use: {@code ^1.2}, {@code
 * ~1.2.3}, {@code 1.x}, {@code 1.2 - 1.4}, {@code >=1.2, <2 || ^3}.
 */
public final class VersionRange {
    public static final String PRE_RELEASE_HINT =
            "A pre-release matches only a range that names a pre-release, such as >=1.0.0-0.";

    private static final int MAX_LENGTH = 512;

    private final List<List<VersionConstraint>> alternatives;

    private VersionRange(List<List<VersionConstraint>> alternatives) {
        this.alternatives = alternatives;
    }

    /** Empty if the text is not a valid range. */
    public static Optional<VersionRange> parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        List<List<VersionConstraint>> alternatives = new ArrayList<>();
        for (String alternative : Text.split(text, "||")) {
            List<Optional<VersionConstraint>> constraints = comparisons(alternative).stream()
                    .map(VersionConstraint::parse)
                    .toList();
            if (constraints.contains(Optional.<VersionConstraint>empty())) {
                return Optional.empty();
            }
            alternatives.add(constraints.stream().flatMap(Optional::stream).toList());
        }
        return Optional.of(new VersionRange(alternatives));
    }

    /** A pre-release matches only an alternative that names a pre-release, such as {@code >=1.2.0-0}. */
    public boolean contains(SemVer version) {
        return alternatives.stream()
                .filter(all -> !version.isPreRelease()
                        || all.stream().map(VersionConstraint::base).anyMatch(SemVer::isPreRelease))
                .anyMatch(all -> all.stream().allMatch(constraint -> constraint.allows(version)));
    }

    /** Whether a version is in a range. Empty if the range or the version cannot be parsed. */
    public static Optional<Boolean> isInRange(String range, String version) {
        return parse(range).flatMap(parsed -> SemVer.parse(version).map(parsed::contains));
    }

    private static List<String> comparisons(String alternative) {
        String spaced = alternative
                .strip()
                .replaceAll("\\s+", " ")
                .replaceAll("(?<=[=<>~^]) (?=[\\w*])", "")
                .replaceAll(" ?, ?", " ");
        return Text.split(spaced.replaceAll("(?<![^ ])([\\w*][^ ]*) - (?=[\\w*])", ">=$1 <="), " ");
    }
}
