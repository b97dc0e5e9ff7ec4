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
    public static final String PRE_RELEASES = "A pre-release lies only in a range that names one, such as >=1.0.0-0.";

    private static final int LONGEST = 512;

    private final String text;
    private final List<List<Bound>> alternatives;

    private VersionRange(String text, List<List<Bound>> alternatives) {
        this.text = text;
        this.alternatives = alternatives;
    }

    /** Empty if the text is no range. */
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

    /** A pre-release is admitted only by an alternative that names one, as {@code >=1.2.0-0} does. */
    public boolean admits(SemVer version) {
        return alternatives.stream()
                .anyMatch(bounds -> (!version.isPreRelease()
                                || bounds.stream()
                                        .anyMatch(bound -> bound.base().isPreRelease()))
                        && bounds.stream().allMatch(bound -> bound.admits(version)));
    }

    /** Whether a version lies in a range. Empty if either text is not what it should be, so that nobody can tell. */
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
