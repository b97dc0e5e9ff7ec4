package dev.parley.internal.project;

import dev.parley.ParleyException;
import dev.parley.internal.UserClassPath;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The project that Parley runs in: its folder, its {@code parley.*} settings, its clock and the receiver of its
 * warnings.
 */
public final class ProjectContext {
    private static final ProjectContext PROCESS =
            new ProjectContext(Path.of(""), ProjectContext::systemSetting, Clock.systemUTC(), Warnings::printOnce);

    private final Path folder;
    private final Function<String, @Nullable String> source;
    private final Clock clock;
    private final Consumer<String> warnings;
    private final @Nullable Store store;

    public ProjectContext(
            Path folder, Function<String, @Nullable String> settings, Clock clock, Consumer<String> warnings) {
        this(folder, settings, clock, warnings, null);
    }

    private ProjectContext(
            Path folder,
            Function<String, @Nullable String> settings,
            Clock clock,
            Consumer<String> warnings,
            @Nullable Store store) {
        this.store = store;
        this.folder = folder;
        this.source = settings;
        this.clock = clock;
        this.warnings = warnings;
    }

    /**
     * The project in the working directory. Only entry points may call this. A setting is read from a system property,
     * then from junit-platform.properties, then from an environment variable. Warnings go to standard error.
     */
    public static ProjectContext ofProcess() {
        return PROCESS;
    }

    /** The folder that relative paths are resolved against. */
    public Path folder() {
        return folder;
    }

    public Clock clock() {
        return clock;
    }

    public void warn(String message) {
        warnings.accept(message);
    }

    /** Returns a copy with settings that take priority, such as flags or JUnit's configuration parameters. */
    public ProjectContext overriddenBy(Function<String, Optional<String>> overrides) {
        return new ProjectContext(
                folder,
                key -> overrides.apply(key).filter(value -> !value.isBlank()).orElseGet(() -> get(key).orElse("")),
                clock,
                warnings,
                store);
    }

    /** Returns a copy that uses a store that is already open, such as a registry's database. */
    public ProjectContext withStore(Store opened) {
        return new ProjectContext(folder, source, clock, warnings, opened);
    }

    /** The store given to {@link #withStore}, if any. */
    public Optional<Store> givenStore() {
        return Optional.ofNullable(store);
    }

    /** Returns a copy with values that take priority, such as those of flags. A blank value is ignored. */
    public ProjectContext with(Map<Setting, String> values) {
        Map<String, String> byKey = new HashMap<>();
        values.forEach((setting, value) -> byKey.put(setting.key(), value));
        return overriddenBy(key -> Optional.ofNullable(byKey.get(key)));
    }

    public ProjectContext with(Setting setting, String value) {
        return with(setting.key(), value);
    }

    /** Overrides a setting whose key comes from the user. */
    public ProjectContext with(String key, String value) {
        return overriddenBy(requestedKey -> requestedKey.equals(key) ? Optional.of(value) : Optional.empty());
    }

    /** The value of a setting. Empty if it is not set or blank. */
    public Optional<String> get(Setting setting) {
        return get(setting.key());
    }

    /** The value for a key that is not a {@link Setting}, such as a key derived from another one. */
    public Optional<String> get(String key) {
        String value = source.apply(key);
        return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.strip());
    }

    /** The value of a boolean setting. The default is false. */
    public boolean flag(Setting key) {
        String value = get(key).orElse("false");
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new ParleyException("The setting " + key + " is \"" + value + "\". Make it true or false.");
        }
        return Boolean.parseBoolean(value);
    }

    /** The items of a comma-separated value. */
    public List<String> list(Setting key) {
        List<String> items = new ArrayList<>();
        for (String item : Text.split(get(key).orElse(""), ",")) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }

    private static @Nullable String systemSetting(String key) {
        String value = System.getProperty(key, JUnitPlatformProperties.VALUES.getProperty(key));
        return value != null && !value.isBlank()
                ? value
                : System.getenv(Text.splitCamelCase(key, '_').toUpperCase(Locale.ROOT));
    }

    private static final class JUnitPlatformProperties {
        static final String NAME = "junit-platform.properties";
        static final Properties VALUES = read();

        private static Properties read() {
            Properties values = new Properties();
            try (InputStream in = UserClassPath.loader().getResourceAsStream(NAME)) {
                if (in != null) {
                    values.load(new StringReader(TextFiles.decode(in.readAllBytes(), NAME)));
                }
            } catch (IOException | IllegalArgumentException | ParleyException e) {
                Warnings.printOnce("the settings in " + NAME + " are not used: " + e.getMessage());
            }
            return values;
        }
    }
}
