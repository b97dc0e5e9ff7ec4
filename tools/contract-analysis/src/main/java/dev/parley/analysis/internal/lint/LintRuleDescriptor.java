package dev.parley.analysis.internal.lint;

import dev.parley.analysis.lint.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The code, default level and summary of a spec rule or manifest rule, for lists and reports. */
public record LintRuleDescriptor(String code, Level level, String summary) {
    /** Returns the spec rules first. A code that exists for both specs and manifests is listed once. */
    public static List<LintRuleDescriptor> all() {
        Map<String, LintRuleDescriptor> rules = new LinkedHashMap<>();
        for (SpecLintRule rule : SpecLintRule.values()) {
            rules.put(rule.code(), new LintRuleDescriptor(rule.code(), rule.level(), rule.summary()));
        }
        for (ManifestLintRule rule : ManifestLintRule.values()) {
            rules.putIfAbsent(rule.code(), new LintRuleDescriptor(rule.code(), rule.level(), rule.summary()));
        }
        return List.copyOf(rules.values());
    }
}
