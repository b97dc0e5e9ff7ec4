package dev.parley.analysis.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The level that the user wants for each rule. */
public final class Levels {
    public static final String SETTING = "parley.lint";
    public static final Levels USUAL = new Levels(Map.of());

    private final Map<LintRule, Optional<Level>> chosen;

    private Levels(Map<LintRule, Optional<Level>> chosen) {
        this.chosen = chosen;
    }

    /** A copy with choices such as {@code missing-tag=off}. A later one wins. */
    public Levels adjusted(List<String> choices) {
        Map<LintRule, Optional<Level>> more = new HashMap<>(chosen);
        for (String choice : choices) {
            LintRule rule = LintRule.of(Text.before(choice, '=').strip());
            more.put(rule, level(rule, Text.after(choice, '=').strip()));
        }
        return new Levels(more);
    }

    /** Empty if the rule is off. */
    public Optional<Level> of(LintRule rule) {
        return chosen.getOrDefault(rule, Optional.of(rule.level()));
    }

    private static Optional<Level> level(LintRule rule, String name) {
        Optional<Level> level = Stream.of(Level.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst();
        if (level.isEmpty() && !name.equalsIgnoreCase("off")) {
            throw new ParleyException(
                    "\"" + name + "\" is not a level for a lint rule. Give error, warning, hint or off, as in "
                            + rule.code() + "=off.");
        }
        return level;
    }
}
