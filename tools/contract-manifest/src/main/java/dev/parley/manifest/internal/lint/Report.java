package dev.parley.manifest.internal.lint;

import dev.parley.analysis.internal.lint.Levels;
import dev.parley.analysis.internal.lint.ManifestRule;
import dev.parley.internal.document.Node;
import java.util.ArrayList;
import java.util.List;

/** Collects the findings of the manifest lint rules, at the levels that the user configured. */
final class Report {
    private final Levels levels;
    private final List<Findings.Entry> entries = new ArrayList<>();

    Report(Levels levels) {
        this.levels = levels;
    }

    void add(ManifestRule rule, Node place, String message) {
        add(rule, place.document().name(), place.line(), message);
    }

    void add(ManifestRule rule, String file, int line, String message) {
        levels.of(rule.code(), rule.level())
                .ifPresent(level -> entries.add(new Findings.Entry(rule.code(), level, file, line, message)));
    }

    Findings findings() {
        return new Findings(entries);
    }
}
