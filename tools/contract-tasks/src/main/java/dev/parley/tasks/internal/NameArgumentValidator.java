package dev.parley.tasks.internal;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import java.util.Optional;

/** Validates the names of services, versions and environments that a user gives. */
public final class NameArgumentValidator {
    private static final int MAX_LENGTH = 1_000;

    private NameArgumentValidator() {}

    /** Strips spaces, as for a setting. Rejects an empty name, which usually comes from an unset variable. */
    public static String validate(String kind, String name) {
        if (name.isBlank()) {
            throw new ParleyException(
                    "The " + kind + " is empty. If it comes from a variable, check that the variable is set.");
        }
        if (name.length() > MAX_LENGTH) {
            throw new ParleyException(
                    "The " + kind + " is longer than the limit of " + MAX_LENGTH + " characters. Give a shorter one.");
        }
        return name.strip();
    }

    /** Validates the given name, or else the value of the setting. */
    public static String orSetting(Optional<String> given, Setting setting, ProjectContext project) {
        String kind = Text.after(setting.key(), '.');
        String missing = "Give the option \"" + kind + "\", or set PARLEY_" + setting.name() + ".";
        return validate(kind, given.or(() -> project.get(setting)).orElseThrow(() -> new ParleyException(missing)));
    }
}
