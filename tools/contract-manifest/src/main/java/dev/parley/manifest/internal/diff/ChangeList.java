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

/** Collects changes, and the step of the version that they call for. */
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

    /** Adds what the comparison of two schemas or specs found. */
    void add(Finding found) {
        findings.add(found);
        raise(found.level() == Change.Level.SAFE ? Bump.MINOR : Bump.MAJOR);
    }

    void raise(Bump least) {
        bump = least.compareTo(bump) > 0 ? least : bump;
    }

    /** Reports a field that came, went or has another value. */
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

    /** As {@link #compare}, for a field that has this value where it is left out. */
    void compare(ManifestCode code, String where, Node old, Node now, JsonNode usual) {
        compare(code, where, old.exists() ? old : old.standIn(usual), now.exists() ? now : now.standIn(usual));
    }

    /** As {@link #compare}, member by member where both are objects. */
    void compareDeeply(ManifestCode code, String where, Node old, Node now) {
        if (old.value().isObject() && now.value().isObject()) {
            keys(old, now).forEach(key -> compareDeeply(code, JsonPath.member(where, key), old.get(key), now.get(key)));
        } else {
            compare(code, where, old, now);
        }
    }

    /** Runs a comparison. A part that cannot be read is never taken to be the same. */
    void guard(String where, Node source, Runnable comparison) {
        try {
            comparison.run();
        } catch (ParleyException e) {
            add(
                    Code.UNREADABLE.code(),
                    Change.Level.RISKY,
                    where,
                    "It cannot be compared: " + e.getMessage(),
                    "Mend the manifest, with the help of `parley lint`, and compare again.",
                    source);
            raise(Bump.MAJOR);
        }
    }

    static boolean differ(Node old, Node now) {
        return !Json.same(old.value(), now.value());
    }

    /** The new one, unless it is gone. */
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
