package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import dev.parley.internal.json.Lines;
import java.util.HashSet;
import java.util.Set;

/** Finds a key that appears twice in one object, where the second value silently replaces the first. */
final class RepeatedKeys {
    private final Notes notes;
    private final Set<Node> seen = new HashSet<>();

    RepeatedKeys(Notes notes) {
        this.notes = notes;
    }

    void check(Node node) {
        if (node.value().isEmpty() || !seen.add(node)) {
            return;
        }
        Lines.repeats(node.value())
                .forEach((key, line) -> notes.add(
                        LintRule.DUPLICATE_KEY,
                        node.get(key),
                        line,
                        Notes.quoted(key) + " is also at line " + node.get(key).line()
                                + ", and only this one counts. Merge the two, or rename one."));
        (node.value().isArray() ? node.items() : node.members()).forEach(this::check);
    }
}
