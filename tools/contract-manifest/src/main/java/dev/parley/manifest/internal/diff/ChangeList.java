package dev.parley.manifest.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.Code;
import dev.parley.analysis.internal.diff.Finding;
import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Collects the changes between two manifests, and the version bump that they require. */
final class ChangeList {
    private final List<Finding> findings = new ArrayList<>();
    private Bump bump = Bump.NONE;

    List<Finding> findings() {
        return findings;
    }

    Bump bump() {
        return bump;
    }

    void add(ManifestCode code, String where, String message, Node source) {
        add(code.code(), code.level(), where, message, code.advice(), source);
        raise(code.bump());
    }

    /** Adds a change found by comparing two schemas or specs. */
    void add(Finding found) {
        findings.add(found);
        raise(found.level() == Change.Level.SAFE ? Bump.MINOR : Bump.MAJOR);
    }

    void raise(Bump least) {
        bump = least.compareTo(bump) > 0 ? least : bump;
    }

    /** Reports a field that was added, removed or changed. */
    void compare(ManifestCode code, String where, Node old, Node now) {
        if (differ(old, now)) {
            add(
                    code,
                    where,
                    !old.exists()
                            ? "It is new: " + Json.brief(now.value()) + "."
                            : !now.exists()
                                    ? "It is gone, and was " + Json.brief(old.value()) + "."
                                    : "It went from " + Json.brief(old.value()) + " to " + Json.brief(now.value())
                                            + ".",
                    either(old, now));
        }
    }

    /** Like {@link #compare}, for a field that has a default value. */
    void compare(ManifestCode code, String where, Node old, Node now, JsonNode usual) {
        compare(code, where, old.exists() ? old : old.standIn(usual), now.exists() ? now : now.standIn(usual));
    }

    /** Like {@link #compare}, but compares two objects property by property. */
    void compareDeeply(ManifestCode code, String where, Node old, Node now) {
        if (old.value().isObject() && now.value().isObject()) {
            keys(old, now).forEach(key -> compareDeeply(code, JsonPath.member(where, key), old.get(key), now.get(key)));
        } else {
            compare(code, where, old, now);
        }
    }

    /**
     * Runs a comparison. A part that cannot be read is reported as a risky change, and is never assumed to be
     * unchanged.
     */
    void guard(String where, Node source, Runnable comparison) {
        try {
            comparison.run();
        } catch (ParleyException e) {
            add(
                    Code.UNREADABLE.code(),
                    Change.Level.RISKY,
                    where,
                    "It cannot be compared: " + e.getMessage(),
                    "Fix the manifest, with the help of `parley lint`, and compare again.",
                    source);
            raise(Bump.MAJOR);
        }
    }

    static boolean differ(Node old, Node now) {
        return !Json.same(old.value(), now.value());
    }

    /** Returns the new node, or the old one if it was removed. */
    static Node either(Node old, Node now) {
        return now.exists() ? now : old;
    }

    static List<String> keys(Node old, Node now) {
        return Stream.concat(old.members().stream(), now.members().stream())
                .map(Node::key)
                .distinct()
                .toList();
    }

    private void add(String code, Change.Level level, String where, String message, String advice, Node source) {
        findings.add(new Finding(
                code,
                level,
                Optional.empty(),
                where,
                message,
                advice,
                Optional.empty(),
                source,
                use -> false,
                Optional.empty(),
                List.of()));
    }
}
