package dev.parley.analysis.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.lint.Level;
import dev.parley.analysis.lint.Linter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The level that the user has configured for each lint rule. */
public final class Levels {
    public static final Levels USUAL = new Levels(Map.of());

    private final Map<String, Optional<Level>> chosen;

    private Levels(Map<String, Optional<Level>> chosen) {
        this.chosen = chosen;
    }

    /** Reads the levels from the setting {@code parley.lint}. */
    public static Levels from(ProjectContext settings) {
        return USUAL.adjusted(settings.list(Setting.LINT));
    }

    /** Returns a copy with overrides such as {@code missing-tag=off}. A later override wins. */
    public Levels adjusted(List<String> choices) {
        Map<String, Optional<Level>> more = new HashMap<>(chosen);
        for (String choice : choices) {
            String code = known(Text.before(choice, '=').strip());
            more.put(code, level(code, Text.after(choice, '=').strip()));
        }
        return new Levels(more);
    }

    public Linter linter() {
        Linter linter = Linter.create();
        for (Map.Entry<String, Optional<Level>> choice : chosen.entrySet()) {
            linter = choice.getValue().isEmpty()
                    ? linter.without(choice.getKey())
                    : linter.with(choice.getKey(), choice.getValue().get());
        }
        return linter;
    }

    /** Empty if the rule is off. */
    public Optional<Level> of(LintRule rule) {
        return of(rule.code(), rule.level());
    }

    /** Empty if the rule with this code is off. */
    public Optional<Level> of(String code, Level usual) {
        return chosen.getOrDefault(code, Optional.of(usual));
    }

    private static String known(String code) {
        List<String> codes = Rule.all().stream().map(Rule::code).toList();
        if (!codes.contains(code)) {
            throw new ParleyException("No lint rule has the code \"" + code + "\"." + Nearest.hint(code, codes)
                    + " `parley lint --list-rules` shows them all.");
        }
        return code;
    }

    private static Optional<Level> level(String code, String name) {
        Optional<Level> level = Stream.of(Level.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst();
        if (level.isEmpty() && !name.equalsIgnoreCase("off")) {
            throw new ParleyException("\"" + name
                    + "\" is not a level for a lint rule. Give error, warning, hint or off, as in " + code + "=off.");
        }
        return level;
    }
}
