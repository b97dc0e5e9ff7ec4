package dev.parley.internal;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks up {@code parley.*} settings: a system property, else junit-platform.properties, else the environment. */
public final class Settings {
    private static final Settings SYSTEM = new Settings(Settings::systemValue);

    private final Function<String, @Nullable String> source;

    private Settings(Function<String, @Nullable String> source) {
        this.source = source;
    }

    public static Settings system() {
        return SYSTEM;
    }

    /** These settings beneath those of {@code first}, such as flags or JUnit's configuration parameters. */
    public Settings overriddenBy(Function<String, Optional<String>> first) {
        return new Settings(
                key -> first.apply(key).filter(value -> !value.isBlank()).orElseGet(() -> get(key).orElse("")));
    }

    public Settings with(String key, String value) {
        return overriddenBy(asked -> asked.equals(key) ? Optional.of(value) : Optional.empty());
    }

    /** The value of a key such as {@code parley.store}. A blank value counts as none. */
    public Optional<String> get(String key) {
        String value = source.apply(key);
        return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.strip());
    }

    /** Whether a switch is on. It is off by default. */
    public boolean flag(String key) {
        String value = get(key).orElse("false");
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new ParleyException("The setting " + key + " is \"" + value + "\". Make it true or false.");
        }
        return Boolean.parseBoolean(value);
    }

    /** The items of a comma-separated value. */
    public List<String> list(String key) {
        List<String> items = new ArrayList<>();
        for (String item : Text.split(get(key).orElse(""), ",")) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }

    private static @Nullable String systemValue(String key) {
        String value = System.getProperty(key, PlatformFile.VALUES.getProperty(key));
        return value != null && !value.isBlank()
                ? value
                : System.getenv(Text.words(key, '_').toUpperCase(Locale.ROOT));
    }

    private static final class PlatformFile {
        static final String NAME = "junit-platform.properties";
        static final Properties VALUES = read();

        private static Properties read() {
            Properties values = new Properties();
            try (InputStream in = ClassPath.loader().getResourceAsStream(NAME)) {
                if (in != null) {
                    values.load(new StringReader(TextFiles.decode(in.readAllBytes(), NAME)));
                }
            } catch (IOException | IllegalArgumentException | ParleyException e) {
                Warnings.once("the settings in " + NAME + " are not used: " + e.getMessage());
            }
            return values;
        }
    }
}
