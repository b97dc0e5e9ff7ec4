package dev.parley.provider.internal.http;

import dev.parley.ParleyException;
import java.time.Duration;

/** Parses and formats settings that are a number of seconds. */
final class DurationSettings {
    private DurationSettings() {}

    /** @param settingName the name of the setting, as it should start an error message */
    static Duration parse(String text, String settingName) {
        long millis = text.matches("\\d{1,6}(\\.\\d+)?") ? Math.round(Double.parseDouble(text) * 1000) : 0;
        if (millis == 0) {
            throw new ParleyException(
                    settingName + " must be a number of seconds above 0, such as 30 or 0.5, not \"" + text + "\".");
        }
        return Duration.ofMillis(millis);
    }

    static String format(Duration time) {
        return time.toMillis() % 1000 == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
    }
}
