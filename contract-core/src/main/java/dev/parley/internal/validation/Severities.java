package dev.parley.internal.validation;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which rules are warnings and which are errors. A setting for one operation overrides a setting for all
 * operations, which overrides the default.
 */
public final class Severities {
    public static final String EVERY_OPERATION = "";

    private final Map<String, Boolean> warns;

    private Severities(Map<String, Boolean> warns) {
        this.warns = warns;
    }

    /** Reads {@code parley.warn} and {@code parley.fail}: lists of {@code code} or {@code code@operation}. */
    static Severities of(ProjectContext settings) {
        Severities severities = new Severities(Map.of());
        for (Setting key : List.of(Setting.WARN, Setting.FAIL)) {
            for (String rule : settings.list(key)) {
                severities = severities.with(Text.before(rule, '@'), Text.after(rule, '@'), key == Setting.WARN);
            }
        }
        return severities;
    }

    Severities with(String code, String operation, boolean isWarning) {
        if (!Codes.ALL.contains(code)) {
            throw new ParleyException("No rule has the code \"" + code + "\"." + Nearest.hint(code, Codes.ALL));
        }
        Map<String, Boolean> more = new HashMap<>(warns);
        more.put(code + "@" + operation, isWarning);
        return new Severities(more);
    }

    List<Fault> apply(List<Fault> faults, String operation) {
        if (faults.isEmpty()) {
            return List.of();
        }
        return faults.stream()
                .map(fault -> isWarning(fault.code(), operation) ? fault.asWarning() : fault)
                .distinct()
                .toList();
    }

    private boolean isWarning(String code, String operation) {
        return warns.getOrDefault(
                code + "@" + operation,
                warns.getOrDefault(code + "@" + EVERY_OPERATION, Codes.WARNINGS.contains(code)));
    }
}
