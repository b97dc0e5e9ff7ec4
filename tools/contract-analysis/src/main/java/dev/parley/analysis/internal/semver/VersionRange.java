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
    public static final String PRE_RELEASES = "A pre-release matches only a range that names a pre-release, such as >=1.0.0-0.";

    private static final int LONGEST = 512;

    private final String text;
    private final List<List<Bound>> alternatives;

    private VersionRange(String text, List<List<Bound>> alternatives) {
        this.text = text;
        this.alternatives = alternatives;
    }

    /** Empty if the text is not a valid range. */
    public static Optional<VersionRange> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        List<List<Bound>> alternatives = new ArrayList<>();
        for (String alternative : Text.split(text, "||")) {
            List<Optional<Bound>> bounds =
                    comparisons(alternative).stream().map(Bound::parse).toList();
            if (bounds.contains(Optional.<Bound>empty())) {
                return Optional.empty();
            }
            alternatives.add(bounds.stream().flatMap(Optional::stream).toList());
        }
        return Optional.of(new VersionRange(text, alternatives));
    }

    /** A pre-release matches only an alternative that names a pre-release, such as {@code >=1.2.0-0}. */
    public boolean admits(SemVer version) {
        return alternatives.stream()
                .anyMatch(bounds -> (!version.isPreRelease()
                                || bounds.stream()
                                        .anyMatch(bound -> bound.base().isPreRelease()))
                        && bounds.stream().allMatch(bound -> bound.admits(version)));
    }

    /** Whether a version is in a range. Empty if the range or the version cannot be parsed. */
    public static Optional<Boolean> holds(String range, String version) {
        return parse(range).flatMap(parsed -> SemVer.parse(version).map(parsed::admits));
    }

    private static List<String> comparisons(String alternative) {
        String spaced = alternative
                .strip()
                .replaceAll("\\s+", " ")
                .replaceAll("(?<=[=<>~^]) (?=[\\w*])", "")
                .replaceAll(" ?, ?", " ");
        return Text.split(spaced.replaceAll("(?<![^ ])([\\w*][^ ]*) - (?=[\\w*])", ">=$1 <="), " ");
    }

    @Override
    public String toString() {
        return text;
    }
}
