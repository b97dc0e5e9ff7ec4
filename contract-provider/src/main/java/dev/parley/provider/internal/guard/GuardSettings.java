package dev.parley.provider.internal.guard;

import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.guard.GuardMode;
import java.util.stream.Stream;

/** The {@code parley.guard.*} settings of a servlet guard. */
public record GuardSettings(
        GuardMode mode, PathFilter paths, double sampleRate, int queueSize, int maxBodyBytes, double cpuShare) {

    static GuardSettings of(ProjectContext settings) {
        return new GuardSettings(
                mode(settings.get(Setting.GUARD_MODE).orElse(GuardMode.WARN.name())),
                new PathFilter(settings.list(Setting.GUARD_INCLUDE), settings.list(Setting.GUARD_EXCLUDE)),
                number(settings, Setting.GUARD_SAMPLE_RATE, 1, 0, 1),
                (int) number(settings, Setting.GUARD_QUEUE_SIZE, 10_000, 1, 1_000_000),
                (int) number(settings, Setting.GUARD_MAX_BODY_BYTES, Limits.MEGABYTE, 0, Limits.BODY_BYTES),
                number(settings, Setting.GUARD_CPU_SHARE, 0.02, 0, 1));
    }

    private static GuardMode mode(String name) {
        return Stream.of(GuardMode.values())
                .filter(mode -> mode.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new ParleyException(
                        "The setting " + Setting.GUARD_MODE + " is \"" + name + "\". Make it STRICT, WARN or SHADOW."));
    }

    private static double number(ProjectContext settings, Setting key, double usual, int least, int most) {
        String text = settings.get(key).orElse(Double.toString(usual));
        double number = text.matches("\\d*\\.?\\d+([eE]-?\\d+)?") ? Double.parseDouble(text) : -1;
        if (number < least || number > most) {
            throw new ParleyException("The setting " + key + " is \"" + text + "\". Make it a number from " + least
                    + " to " + most + ".");
        }
        return number;
    }
}
