package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change.Level;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Computes the increment that {@code info.version} requires, and checks that the new version has it. */
public final class VersionBumpCheck {
    private static final Pattern NUMERIC_VERSION =
            Pattern.compile("v?(\\d{1,9})(?:\\.(\\d{1,9})(?:\\.(\\d{1,9}))?(-[^+]+)?(?:\\+.+)?)?");

    private VersionBumpCheck() {}

    public static Bump requiredBump(OpenApiSpec old, OpenApiSpec updated, List<DetectedChange> findings) {
        String retired = SpecChangeCode.OPERATION_RETIRED.code();
        if (findings.stream().anyMatch(found -> found.level() != Level.SAFE || retired.equals(found.code()))) {
            return Bump.MAJOR;
        }
        if (!findings.isEmpty()) {
            return Bump.MINOR;
        }
        return fileContents(old).equals(fileContents(updated)) ? Bump.NONE : Bump.PATCH;
    }

    public static Optional<DetectedChange> check(OpenApiSpec old, OpenApiSpec updated, Bump bump) {
        SpecNode source = updated.documents().root().get("info").get("version");
        return check(old.version(), updated.version(), bump, "info.version", source);
    }

    /** Checks a version that is declared at {@code source}. */
    public static Optional<DetectedChange> check(String old, String updated, Bump bump, String where, SpecNode source) {
        String description = updated.equals(old) ? "is still \"" : "went from \"" + old + "\" to \"";
        SpecChangeCode code = SpecChangeCode.VERSION_NOT_BUMPED;
        return requiredVersionIfTooLow(old, updated, bump)
                .map(wanted -> "It " + description + updated + "\", but these changes call for " + wanted + ".")
                .map(message -> new DetectedChange(code.code(), code.level, where, message, code.advice, source));
    }

    /** Returns the required version if the new one is too low. For the exceptions, see SemVer 2.0, items 4 and 9. */
    private static Optional<String> requiredVersionIfTooLow(String old, String updated, Bump bump) {
        boolean needsIncrement = bump.compareTo(Bump.MINOR) >= 0;
        Matcher before = NUMERIC_VERSION.matcher(old);
        Matcher after = NUMERIC_VERSION.matcher(updated);
        if (!before.matches() || !after.matches()) {
            return old.equals(updated) && needsIncrement ? Optional.of("a new version") : Optional.empty();
        }
        int[] minimum = numbers(before);
        int position = (bump == Bump.MAJOR ? 0 : 1) + (minimum[0] == 0 && before.group(2) != null ? 1 : 0);
        if (needsIncrement && before.group(4) == null && (position == 0 || before.group(2) != null)) {
            minimum[position]++;
            Arrays.fill(minimum, position + 1, minimum.length, 0);
        }
        String wanted = IntStream.of(minimum).mapToObj(Integer::toString).collect(Collectors.joining("."));
        return Arrays.compare(numbers(after), minimum) < 0 ? Optional.of(wanted) : Optional.empty();
    }

    private static int[] numbers(Matcher version) {
        return IntStream.rangeClosed(1, 3)
                .map(group -> version.group(group) == null ? 0 : Integer.parseInt(version.group(group)))
                .toArray();
    }

    private static Set<JsonNode> fileContents(OpenApiSpec spec) {
        return spec.documents().loaded().stream()
                .map(file -> file.root().value())
                .collect(Collectors.toSet());
    }
}
