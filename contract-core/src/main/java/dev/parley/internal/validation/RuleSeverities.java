package dev.parley.internal.validation;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides which rules are warnings. A setting for one operation overrides one for all, which overrides the default. */
public record RuleSeverities(Map<String, Boolean> isWarningByRule) {
    public static final String EVERY_OPERATION = "";

    /** Reads {@code parley.warn} and {@code parley.fail}: lists of {@code code} or {@code code@operation}. */
    static RuleSeverities of(ProjectContext project) {
        RuleSeverities severities = new RuleSeverities(Map.of());
        for (Setting key : List.of(Setting.WARN, Setting.FAIL)) {
            for (String rule : project.list(key)) {
                severities = severities.with(Text.before(rule, '@'), Text.after(rule, '@'), key == Setting.WARN);
            }
        }
        return severities;
    }

    RuleSeverities with(String code, String operation, boolean isWarning) {
        if (!ViolationCodes.ALL.contains(code)) {
            throw new ParleyException(
                    "No rule has the code \"" + code + "\"." + NameSuggestions.hint(code, ViolationCodes.ALL));
        }
        Map<String, Boolean> updated = new HashMap<>(isWarningByRule);
        updated.put(code + "@" + operation, isWarning);
        return new RuleSeverities(Map.copyOf(updated));
    }

    List<RuleViolation> apply(List<RuleViolation> violations, String operation) {
        if (violations.isEmpty()) {
            return List.of();
        }
        return violations.stream()
                .map(violation -> isWarning(violation.code(), operation) ? violation.asWarning() : violation)
                .distinct()
                .toList();
    }

    private boolean isWarning(String code, String operation) {
        boolean byDefault = ViolationCodes.WARNINGS_BY_DEFAULT.contains(code);
        boolean everywhere = isWarningByRule.getOrDefault(code + "@" + EVERY_OPERATION, byDefault);
        return isWarningByRule.getOrDefault(code + "@" + operation, everywhere);
    }
}
