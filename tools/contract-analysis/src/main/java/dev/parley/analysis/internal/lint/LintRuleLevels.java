package dev.parley.analysis.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The level that the user has configured for each lint rule. */
public record LintRuleLevels(Map<String, Optional<Level>> overrides) {
    public static final LintRuleLevels DEFAULTS = new LintRuleLevels(Map.of());

    /** Reads the levels from the setting {@code parley.lint}. */
    public static LintRuleLevels from(ProjectContext project) {
        return DEFAULTS.withOverrides(project.list(Setting.LINT));
    }

    /** Returns a copy with overrides such as {@code missing-tag=off}. A later override wins. */
    public LintRuleLevels withOverrides(List<String> choices) {
        Map<String, Optional<Level>> merged = new HashMap<>(overrides);
        for (String choice : choices) {
            String code = requireKnownCode(Text.before(choice, '=').strip());
            merged.put(code, parseLevel(code, Text.after(choice, '=').strip()));
        }
        return new LintRuleLevels(merged);
    }

    /** Empty if the rule is off. */
    public Optional<Level> levelOf(SpecLintRule rule) {
        return levelOf(rule.code(), rule.level());
    }

    /** Empty if the rule with this code is off. */
    public Optional<Level> levelOf(String code, Level defaultLevel) {
        return overrides.getOrDefault(code, Optional.of(defaultLevel));
    }

    private static String requireKnownCode(String code) {
        List<String> codes =
                LintRuleDescriptor.all().stream().map(LintRuleDescriptor::code).toList();
        if (!codes.contains(code)) {
            throw new ParleyException("No lint rule has the code \"" + code + "\"." + NameSuggestions.hint(code, codes)
                    + " `parley lint --list-rules` shows them all.");
        }
        return code;
    }

    private static Optional<Level> parseLevel(String code, String name) {
        Optional<Level> level = EnumNames.parse(Level.class, name.toLowerCase(Locale.ROOT));
        if (level.isEmpty() && !name.equalsIgnoreCase("off")) {
            throw new ParleyException("\"" + name
                    + "\" is not a level for a lint rule. Give error, warning, hint or off, as in " + code + "=off.");
        }
        return level;
    }
}
