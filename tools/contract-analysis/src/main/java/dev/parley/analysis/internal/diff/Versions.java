package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.document.Node;
import dev.parley.internal.spec.OpenApi;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Computes the increment that {@code info.version} requires, and checks that the new version has it. */
public final class Versions {
    private static final Pattern NUMBERED =
            Pattern.compile("v?(\\d{1,9})(?:\\.(\\d{1,9})(?:\\.(\\d{1,9}))?(-[^+]+)?(?:\\+.+)?)?");

    private Versions() {}

    public static Bump bump(OpenApi old, OpenApi now, List<Finding> findings) {
        if (findings.stream()
                .anyMatch(finding ->
                        finding.level() != Change.Level.SAFE || finding.code().equals(Code.OPERATION_RETIRED.code()))) {
            return Bump.MAJOR;
        }
        return !findings.isEmpty() ? Bump.MINOR : texts(old).equals(texts(now)) ? Bump.NONE : Bump.PATCH;
    }

    public static Optional<Finding> check(OpenApi old, OpenApi now, Bump bump) {
        return check(
                old.version(),
                now.version(),
                bump,
                "info.version",
                now.documents().root().get("info").get("version"));
    }

    /** Checks a version that is declared at {@code source}. */
    public static Optional<Finding> check(String old, String now, Bump bump, String where, Node source) {
        String was = now.equals(old) ? "is still \"" : "went from \"" + old + "\" to \"";
        return missed(old, now, bump)
                .map(wanted -> Finding.of(
                        Code.VERSION_NOT_BUMPED,
                        Optional.empty(),
                        where,
                        "It " + was + now + "\", but these changes call for " + wanted + ".",
                        source,
                        Use.NONE));
    }

    /**
     * Returns the required version if the new one is too low. The exceptions come from Semantic Versioning 2.0, items 4
     * and 9.
     */
    private static Optional<String> missed(String old, String now, Bump bump) {
        boolean isStep = bump.compareTo(Bump.MINOR) >= 0;
        Matcher before = NUMBERED.matcher(old);
        Matcher after = NUMBERED.matcher(now);
        if (!before.matches() || !after.matches()) {
            return old.equals(now) && isStep ? Optional.of("a new version") : Optional.empty();
        }
        int[] least = numbers(before);
        int place = (bump == Bump.MAJOR ? 0 : 1) + (least[0] == 0 && before.group(2) != null ? 1 : 0);
        if (isStep && before.group(4) == null && (place == 0 || before.group(2) != null)) {
            least[place]++;
            Arrays.fill(least, place + 1, least.length, 0);
        }
        String wanted = IntStream.of(least).mapToObj(Integer::toString).collect(Collectors.joining("."));
        return Arrays.compare(numbers(after), least) < 0 ? Optional.of(wanted) : Optional.empty();
    }

    private static int[] numbers(Matcher version) {
        return IntStream.rangeClosed(1, 3)
                .map(group -> version.group(group) == null ? 0 : Integer.parseInt(version.group(group)))
                .toArray();
    }

    private static Set<JsonNode> texts(OpenApi spec) {
        return spec.documents().loaded().stream()
                .map(file -> file.root().value())
                .collect(Collectors.toSet());
    }
}
