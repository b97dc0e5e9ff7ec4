package dev.parley.analysis.internal.lint.checks;

import dev.parley.analysis.internal.lint.SpecLintFindingCollector;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonLineNumbers;
import java.util.HashSet;
import java.util.Set;

/** Finds a key that appears twice in one object, where the second value silently replaces the first. */
final class DuplicateKeyCheck {
    private final SpecLintFindingCollector findings;
    private final Set<SpecNode> seen = new HashSet<>();

    DuplicateKeyCheck(SpecLintFindingCollector findings) {
        this.findings = findings;
    }

    void check(SpecNode node) {
        if (node.value().isEmpty() || !seen.add(node)) {
            return;
        }
        JsonLineNumbers.duplicateKeys(node.value())
                .forEach((key, line) -> findings.add(
                        SpecLintRule.DUPLICATE_KEY,
                        node.get(key),
                        line,
                        SpecLintFindingCollector.quoted(key) + " is also at line "
                                + node.get(key).line() + ", and only this one counts. Merge the two, or rename one."));
        (node.value().isArray() ? node.items() : node.members()).forEach(this::check);
    }
}
