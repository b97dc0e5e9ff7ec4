package dev.parley.manifest.internal.lint;

import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.internal.document.SpecNode;
import java.util.ArrayList;
import java.util.List;

/** Collects the findings of the manifest lint rules, at the levels that the user configured. */
final class ManifestFindingCollector {
    private final LintRuleLevels levels;
    private final List<LintFindings.Entry> entries = new ArrayList<>();

    ManifestFindingCollector(LintRuleLevels levels) {
        this.levels = levels;
    }

    void add(ManifestLintRule rule, SpecNode node, String message) {
        add(rule, node.document().name(), node.line(), message);
    }

    void add(ManifestLintRule rule, String file, int line, String message) {
        levels.levelOf(rule.code(), rule.level())
                .ifPresent(level -> entries.add(new LintFindings.Entry(rule.code(), level, file, line, message)));
    }

    LintFindings findings() {
        return new LintFindings(entries);
    }
}
