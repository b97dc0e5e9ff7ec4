package dev.parley.internal.offline;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecChoice;
import dev.parley.internal.version.SpecCopies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches the spec that the settings select from a registry, in memory and on disk. It is fetched again only if its
 * digest has changed.
 */
final class CopiedSpec {
    private static final Map<List<Object>, CopiedSpec> ALL = new ConcurrentHashMap<>();

    private final Connection connection;
    private final String provider;
    private final Path file;
    private @Nullable Copy copy;
    private Link.@Nullable Look checked;

    private record Copy(String digest, OpenApi spec) {}

    private CopiedSpec(Connection connection, String provider, String choice) {
        this.connection = connection;
        this.provider = provider;
        this.file = connection.folder().resolve("copies").resolve("spec-" + Digest.of(choice, 16));
    }

    static CopiedSpec of(Connection connection, String provider) {
        ProjectContext settings = connection.settings();
        String choice = String.join(
                "\n",
                provider,
                settings.get(Setting.VERSION).orElse(""),
                settings.get(Setting.ENVIRONMENT).orElse(""));
        return ALL.computeIfAbsent(connection.nameFor(choice), first -> new CopiedSpec(connection, provider, choice));
    }

    /** Returns the spec that the settings select now. Throws {@link Unreachable}. */
    synchronized OpenApi current() {
        Link link = connection.link();
        if (!link.trusts(checked)) {
            long changes = link.look().changes();
            Supplier<Published> choose = () -> SpecChoice.choose(connection.remote(), provider, connection.settings());
            Published chosen = last().isPresent() ? link.ask(connection.patience(), choose) : link.ask(choose);
            if (copy == null || !chosen.spec().equals(Optional.of(copy.digest()))) {
                fetch(chosen);
            }
            checked = new Link.Look(changes, System.nanoTime());
        }
        return requireNonNull(copy).spec();
    }

    synchronized Optional<OpenApi> last() {
        if (copy == null) {
            copy = load();
        }
        return Optional.ofNullable(copy).map(Copy::spec);
    }

    private void fetch(Published chosen) {
        Stored stored = connection.link().ask(() -> new SpecCopies(connection.remote()).stored(chosen));
        copy = copyOf(stored);
        connection.keep(file, stored.location() + "\n" + Json.compact(stored.value()));
    }

    /** Returns null if the cache file is missing or damaged. */
    private @Nullable Copy load() {
        try {
            String text = Files.readString(file);
            return copyOf(new Stored(Json.parse(Text.after(text, '\n')), Text.before(text, '\n')));
        } catch (IOException | ParleyException e) {
            return null;
        }
    }

    private static Copy copyOf(Stored stored) {
        return new Copy(Address.of(stored).name(), SpecCopies.open(stored));
    }
}
