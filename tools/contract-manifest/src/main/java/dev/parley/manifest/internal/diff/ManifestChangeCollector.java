package dev.parley.manifest.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Collects the changes between two manifests, and the version bump that they require. */
final class ManifestChangeCollector {
    private final List<DetectedChange> findings = new ArrayList<>();
    private Bump bump = Bump.NONE;

    List<DetectedChange> findings() {
        return findings;
    }

    Bump bump() {
        return bump;
    }

    void add(ManifestChangeCode code, String where, String message, SpecNode source) {
        add(code.code(), code.level(), where, message, code.advice(), source);
        raiseBump(code.bump());
    }

    /** Adds a change found by comparing two schemas or specs. */
    void add(DetectedChange found) {
        findings.add(found);
        raiseBump(found.level() == Change.Level.SAFE ? Bump.MINOR : Bump.MAJOR);
    }

    void raiseBump(Bump minimum) {
        bump = minimum.compareTo(bump) > 0 ? minimum : bump;
    }

    /** Reports a field that was added, removed or changed. */
    void compare(ManifestChangeCode code, String where, SpecNode old, SpecNode now) {
        if (differ(old, now)) {
            add(
                    code,
                    where,
                    !old.exists()
                            ? "It is new: " + Json.abbreviate(now.value()) + "."
                            : !now.exists()
                                    ? "It is gone, and was " + Json.abbreviate(old.value()) + "."
                                    : "It went from " + Json.abbreviate(old.value()) + " to "
                                            + Json.abbreviate(now.value()) + ".",
                    newOrOld(old, now));
        }
    }

    /** Like {@link #compare}, for a field that has a default value. */
    void compare(ManifestChangeCode code, String where, SpecNode old, SpecNode now, JsonNode defaultValue) {
        compare(
                code,
                where,
                old.exists() ? old : old.withValue(defaultValue),
                now.exists() ? now : now.withValue(defaultValue));
    }

    /** Like {@link #compare}, but compares two objects property by property. */
    void compareRecursively(ManifestChangeCode code, String where, SpecNode old, SpecNode now) {
        if (old.value().isObject() && now.value().isObject()) {
            allKeys(old, now)
                    .forEach(key -> compareRecursively(code, JsonPath.member(where, key), old.get(key), now.get(key)));
        } else {
            compare(code, where, old, now);
        }
    }

    /**
     * Runs a comparison. A part that cannot be read is reported as a risky change, and is never assumed to be
     * unchanged.
     */
    void compareOrReportError(String where, SpecNode source, Runnable comparison) {
        try {
            comparison.run();
        } catch (ParleyException e) {
            add(
                    SpecChangeCode.UNREADABLE.code(),
                    Change.Level.RISKY,
                    where,
                    "It cannot be compared: " + e.getMessage(),
                    "Fix the manifest, with the help of `parley lint`, and compare again.",
                    source);
            raiseBump(Bump.MAJOR);
        }
    }

    static boolean differ(SpecNode old, SpecNode now) {
        return !Json.equivalent(old.value(), now.value());
    }

    /** Returns the new node, or the old one if it was removed. */
    static SpecNode newOrOld(SpecNode old, SpecNode now) {
        return now.exists() ? now : old;
    }

    static List<String> allKeys(SpecNode old, SpecNode now) {
        return Stream.concat(old.members().stream(), now.members().stream())
                .map(SpecNode::key)
                .distinct()
                .toList();
    }

    private void add(String code, Change.Level level, String where, String message, String advice, SpecNode source) {
        findings.add(new DetectedChange(
                code,
                level,
                Optional.empty(),
                where,
                message,
                advice,
                Optional.empty(),
                source,
                usage -> false,
                Optional.empty(),
                List.of()));
    }
}
