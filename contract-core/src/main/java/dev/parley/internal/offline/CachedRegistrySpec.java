package dev.parley.internal.offline;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches the spec that the settings select from a registry, in memory and on disk. It is fetched again only if its
 * digest has changed.
 */
final class CachedRegistrySpec {

    private final RegistryConnection connection;
    private final String provider;
    private final Path file;
    private @Nullable CacheEntry entry;
    private RegistryConnectionState.@Nullable Checkpoint lastCheck;

    private record CacheEntry(String digest, OpenApiSpec spec) {}

    private CachedRegistrySpec(RegistryConnection connection, String provider, String choice) {
        this.connection = connection;
        this.provider = provider;
        this.file = connection.cacheFolder().resolve("copies").resolve("spec-" + Sha256Digest.hex(choice, 16));
    }

    static CachedRegistrySpec of(RegistryConnection connection, String provider) {
        ProjectContext project = connection.project();
        String choice = String.join(
                "\n",
                provider,
                project.get(Setting.VERSION).orElse(""),
                project.get(Setting.ENVIRONMENT).orElse(""));
        return connection.shared(
                CachedRegistrySpec.class, choice, () -> new CachedRegistrySpec(connection, provider, choice));
    }

    /** Returns the spec that the settings select now. Throws {@link Unreachable}. */
    synchronized OpenApiSpec current() {
        RegistryConnectionState state = connection.state();
        if (!state.isStillValid(lastCheck)) {
            long changes = state.checkpoint().changeCount();
            Supplier<PublishedVersion> choose =
                    () -> PublishedSpecSelector.selectVersion(connection.remote(), provider, connection.project());
            PublishedVersion chosen =
                    lastFetched().isPresent() ? state.call(connection.timeout(), choose) : state.call(choose);
            if (entry == null || !chosen.spec().equals(Optional.of(entry.digest()))) {
                fetch(chosen);
            }
            lastCheck = new RegistryConnectionState.Checkpoint(changes, System.nanoTime());
        }
        return requireNonNull(entry).spec();
    }

    synchronized Optional<OpenApiSpec> lastFetched() {
        if (entry == null) {
            entry = load();
        }
        return Optional.ofNullable(entry).map(CacheEntry::spec);
    }

    private void fetch(PublishedVersion chosen) {
        StoredDocument stored = connection
                .state()
                .call(() -> new PublishedSpecRepository(connection.remote()).readDocument(chosen, Protocol.HTTP));
        entry = entryOf(stored);
        connection.writeCacheFile(file, stored.location() + "\n" + Json.compact(stored.value()));
    }

    /** Returns null if the cache file is missing or damaged. */
    private @Nullable CacheEntry load() {
        try {
            String text = Files.readString(file);
            return entryOf(new StoredDocument(Json.parse(Text.after(text, '\n')), Text.before(text, '\n')));
        } catch (IOException | ParleyException e) {
            return null;
        }
    }

    private CacheEntry entryOf(StoredDocument stored) {
        return new CacheEntry(
                DocumentAddress.of(stored).name(),
                PublishedSpecRepository.parse(stored).in(connection.project()));
    }
}
