package dev.parley.provider.internal.guard.servlet;

import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.EnumNames;
import dev.parley.provider.guard.GuardMode;
import dev.parley.provider.internal.guard.GuardPathFilter;
import java.util.Locale;

/** The {@code parley.guard.*} settings of a servlet guard. */
record ServletGuardSettings(
        GuardMode mode, GuardPathFilter paths, double sampleRate, int queueSize, int maxBodyBytes, double cpuShare) {

    static ServletGuardSettings of(ProjectContext project) {
        return new ServletGuardSettings(
                parseMode(project.get(Setting.GUARD_MODE).orElse(GuardMode.WARN.name())),
                new GuardPathFilter(project.list(Setting.GUARD_INCLUDE), project.list(Setting.GUARD_EXCLUDE)),
                number(project, Setting.GUARD_SAMPLE_RATE, 1, 0, 1),
                (int) number(project, Setting.GUARD_QUEUE_SIZE, 10_000, 1, 1_000_000),
                (int) number(project, Setting.GUARD_MAX_BODY_BYTES, InputLimits.MEGABYTE, 0, InputLimits.BODY_BYTES),
                number(project, Setting.GUARD_CPU_SHARE, 0.02, 0, 1));
    }

    private static GuardMode parseMode(String name) {
        return EnumNames.parse(GuardMode.class, name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new ParleyException(
                        "The setting " + Setting.GUARD_MODE + " is \"" + name + "\". Make it STRICT, WARN or SHADOW."));
    }

    private static double number(ProjectContext project, Setting key, double defaultValue, int min, int max) {
        String text = project.get(key).orElse(Double.toString(defaultValue));
        double number = text.matches("\\d*\\.?\\d+([eE]-?\\d+)?") ? Double.parseDouble(text) : -1;
        if (number < min || number > max) {
            throw new ParleyException(
                    "The setting " + key + " is \"" + text + "\". Make it a number from " + min + " to " + max + ".");
        }
        return number;
    }
}
