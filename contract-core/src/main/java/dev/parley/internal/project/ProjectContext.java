package dev.parley.internal.project;

import dev.parley.ParleyException;
import dev.parley.internal.ContextClassLoaderLookup;
import dev.parley.internal.Lazy;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The project that Parley runs in: its folder, its {@code parley.*} settings, its clock and the receiver of its
 * warnings. One JVM may run many projects, so library code gets all of these from here, never from the process.
 */
public final class ProjectContext {
    // Not a method reference, because test runners replace System.err.
    private static final ProjectContext PROCESS = ofProcess(line -> System.err.println(line));

    /** Limits memory use in a long-running process. Above this count, an old warning may be printed again. */
    private static final int MAX_REMEMBERED_WARNINGS = 10_000;

    private final Shared shared;
    private final Function<String, @Nullable String> source;
    private final @Nullable Supplier<Store> store;

    /** What a context shares with its copies. */
    private record Shared(
            Path folder,
            Lazy<ProjectBuild> build,
            Map<String, String> environment,
            Clock clock,
            Consumer<String> warnings,
            Set<String> warned,
            Map<List<?>, Lazy<?>> cache) {}

    /**
     * @param environment environment variables. {@code PARLEY_REPORT_DIR} is used if {@code parley.reportDir} is not
     *     set.
     * @param warnings receives each distinct warning once
     */
    public ProjectContext(
            Path folder,
            Function<String, @Nullable String> settings,
            Map<String, String> environment,
            Clock clock,
            Consumer<String> warnings) {
        Lazy<ProjectBuild> build = new Lazy<>(() -> ProjectBuild.containing(folder));
        Set<String> warned = ConcurrentHashMap.newKeySet();
        this.shared = new Shared(folder, build, environment, clock, warnings, warned, new ConcurrentHashMap<>());
        this.source = key -> {
            String value = settings.apply(key);
            return value != null && !value.isBlank()
                    ? value
                    : environment.get(Text.splitCamelCase(key, '_').toUpperCase(Locale.ROOT));
        };
        this.store = null;
    }

    private ProjectContext(Shared shared, Function<String, @Nullable String> source, @Nullable Supplier<Store> store) {
        this.shared = shared;
        this.source = source;
        this.store = store;
    }

    /** The project in this folder, with only these settings and no environment variables. */
    public static ProjectContext of(Path folder, Map<String, String> settings, Consumer<String> warnings) {
        return new ProjectContext(folder, settings::get, Map.of(), Clock.systemUTC(), warnings);
    }

    /**
     * The project in the working directory. Only entry points may call this. A setting is read from a system property,
     * then from junit-platform.properties, then from an environment variable. Warnings go to standard error.
     */
    public static ProjectContext ofProcess() {
        return PROCESS;
    }

    /** Like {@link #ofProcess()}, but a separate project, which passes the line of each warning to the printer. */
    public static ProjectContext ofProcess(Consumer<String> printer) {
        Consumer<String> warnings = message -> printer.accept("parley: warning: " + Text.printable(message));
        Lazy<Properties> file = new Lazy<>(() -> junitPlatformProperties(warnings));
        Function<String, @Nullable String> settings =
                key -> System.getProperty(key, file.get().getProperty(key));
        return new ProjectContext(Path.of(""), settings, System.getenv(), Clock.systemUTC(), warnings);
    }

    /** The folder that relative paths are resolved against. */
    public Path folder() {
        return shared.folder();
    }

    /** Resolves a path that the user gave. */
    public Path resolve(String path) {
        return folder().resolve(path);
    }

    /**
     * Returns the form of a path for messages: inside the folder it starts with {@link #folder}, else it is absolute.
     */
    public Path shorten(Path path) {
        Path base = folder().toAbsolutePath().normalize();
        Path full = base.resolve(path).normalize();
        return full.startsWith(base) && !full.equals(base) ? folder().resolve(base.relativize(full)) : full;
    }

    /** The Maven or Gradle build that contains the folder. */
    public ProjectBuild build() {
        return shared.build().get();
    }

    /** The value of {@code parley.consumer}, or else the name of the module. */
    public String consumerName() {
        return get(Setting.CONSUMER).orElseGet(() -> build().moduleName());
    }

    /** Who is recorded as the author of a change, if no name is given. */
    public String userName() {
        return get("user.name").orElseGet(() -> System.getProperty("user.name", "unknown"));
    }

    public Optional<String> environmentVariable(String name) {
        return Optional.ofNullable(shared.environment().get(name)).filter(value -> !value.isBlank());
    }

    public Clock clock() {
        return shared.clock();
    }

    public Instant now() {
        return clock().instant();
    }

    /** The time to the second, as fixtures store it. */
    public String timestamp() {
        return now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** The date in UTC. */
    public LocalDate today() {
        return LocalDate.ofInstant(now(), ZoneOffset.UTC);
    }

    /** Reports a warning, unless this project has already reported it. */
    public void warn(String message) {
        if (shared.warned().size() > MAX_REMEMBERED_WARNINGS) {
            shared.warned().clear();
        }
        if (shared.warned().add(message)) {
            shared.warnings().accept(message);
        }
    }

    /**
     * Returns this project's one object of this type and key. Copies with other settings share it, so the key must
     * include each setting that the object depends on.
     */
    public <T> T cached(Class<T> type, Object key, Supplier<T> create) {
        Lazy<?> entry = shared.cache().computeIfAbsent(List.of(type, key), absent -> new Lazy<>(create));
        synchronized (entry) {
            return type.cast(entry.get());
        }
    }

    /** Returns a copy with settings that take priority, such as flags or JUnit's configuration parameters. */
    public ProjectContext overriddenBy(Function<String, Optional<String>> overrides) {
        Function<String, @Nullable String> overridden =
                key -> overrides.apply(key).filter(value -> !value.isBlank()).orElseGet(() -> get(key).orElse(""));
        return new ProjectContext(shared, overridden, store);
    }

    /** Returns a copy that uses a store that is already open, such as a registry's database. */
    public ProjectContext withStore(Store opened) {
        return withStore(() -> opened);
    }

    /** Returns a copy that calls {@code opener} each time that the store is opened. */
    public ProjectContext withStore(Supplier<Store> opener) {
        return new ProjectContext(shared, source, opener);
    }

    /** The store given to {@link #withStore}, if any. */
    public Optional<Store> givenStore() {
        return Optional.ofNullable(store).map(Supplier::get);
    }

    /** Returns a copy with values that take priority, such as those of flags. A blank value is ignored. */
    public ProjectContext with(Map<Setting, String> values) {
        Map<String, String> byKey = new HashMap<>();
        values.forEach((setting, value) -> byKey.put(setting.key(), value));
        return overriddenBy(key -> Optional.ofNullable(byKey.get(key)));
    }

    /** Overrides settings whose keys come from the user. */
    public ProjectContext withSettings(Map<String, String> byKey) {
        Map<String, String> copy = Map.copyOf(byKey);
        return overriddenBy(key -> Optional.ofNullable(copy.get(key)));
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

    private static Properties junitPlatformProperties(Consumer<String> warnings) {
        String name = "junit-platform.properties";
        Properties values = new Properties();
        try (InputStream in = ContextClassLoaderLookup.loader().getResourceAsStream(name)) {
            if (in != null) {
                values.load(new StringReader(TextFiles.decode(in.readAllBytes(), name)));
            }
        } catch (IOException | IllegalArgumentException | ParleyException e) {
            warnings.accept("the settings in " + name + " are not used: " + e.getMessage());
        }
        return values;
    }
}
