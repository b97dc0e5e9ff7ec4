package dev.parley.analysis.internal.lint;

import dev.parley.analysis.lint.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rule for specs or for manifests, as lists and reports describe it. */
public record Rule(String code, Level level, String summary) {
    /** Those for specs first. A code that both kinds have is one rule. */
    public static List<Rule> all() {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (LintRule rule : LintRule.values()) {
            rules.put(rule.code(), new Rule(rule.code(), rule.level(), rule.summary()));
        }
        for (ManifestRule rule : ManifestRule.values()) {
            rules.putIfAbsent(rule.code(), new Rule(rule.code(), rule.level(), rule.summary()));
        }
        return List.copyOf(rules.values());
    }
}
