package dev.parley.analysis.internal.lint;

import dev.parley.analysis.lint.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The code, default level and summary of a spec rule or manifest rule, for lists and reports. */
public record Rule(String code, Level level, String summary) {
    /** Returns the spec rules first. A code that exists for both specs and manifests is listed once. */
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
