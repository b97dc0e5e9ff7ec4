package dev.parley.manifest.internal.diff;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.List;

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
    void compare(ManifestChangeCode code, ManifestValuePair pair) {
        if (pair.differs()) {
            add(code, pair.where(), describeChange(text(pair.old()), text(pair.now())), pair.source());
        }
    }

    /** Like {@link #compare}, but compares two objects property by property. */
    void compareRecursively(ManifestChangeCode code, ManifestValuePair pair) {
        if (pair.areObjects()) {
            pair.members().forEach(member -> compareRecursively(code, member));
        } else {
            compare(code, pair);
        }
    }

    /** Runs a comparison. A part that cannot be read is reported as a risky change, never assumed to be unchanged. */
    void compareOrReportError(String where, SpecNode source, Runnable comparison) {
        try {
            comparison.run();
        } catch (ParleyException e) {
            String message = "It cannot be compared: " + e.getMessage();
            String advice = "Fix the manifest, with the help of `parley lint`, and compare again.";
            add(SpecChangeCode.UNREADABLE.code(), Change.Level.RISKY, where, message, advice, source);
            raiseBump(Bump.MAJOR);
        }
    }

    /** An empty string stands for a missing value. */
    static String describeChange(String old, String now) {
        if (old.isEmpty()) {
            return "It is new: " + now + ".";
        }
        return now.isEmpty() ? "It is gone, and was " + old + "." : "It went from " + old + " to " + now + ".";
    }

    private static String text(SpecNode node) {
        return node.exists() ? Json.abbreviate(node.value()) : "";
    }

    private void add(String code, Change.Level level, String where, String message, String advice, SpecNode source) {
        findings.add(new DetectedChange(code, level, where, message, advice, source));
    }
}
