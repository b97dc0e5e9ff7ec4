package dev.parley.internal.offline;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Sha256Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value from a registry that is cached in memory and on disk, and fetched again only if its digest has changed. */
abstract class CachedRegistryValue<T> {
    /** A change by another process becomes visible after at most this time. */
    private static final long VALID_NANOS = 2_000_000_000L;

    final RegistryConnection connection;
    private final Path file;
    private @Nullable Entry<T> entry;
    private long changesAtLastCheck = -1;
    private long nanosAtLastCheck;

    record Entry<T>(T value, String digest) {}

    CachedRegistryValue(RegistryConnection connection, String kind, String key) {
        this.connection = connection;
        this.file = connection.cacheFolder().resolve("copies").resolve(kind + "-" + Sha256Digest.hex(key, 16));
    }

    /**
     * Returns the cached entry if it is still current. Otherwise fetches the value, and {@linkplain #save saves} it.
     */
    abstract Entry<T> refresh(@Nullable Entry<T> cached);

    /** Parses the cache file. Returns null or throws if it is damaged. */
    abstract @Nullable Entry<T> parse(String text);

    /** Returns the value as the registry had it a moment ago. Throws if the registry is unreachable. */
    synchronized T current() {
        long changes = connection.state().changeCount();
        if (changes != changesAtLastCheck || System.nanoTime() - nanosAtLastCheck >= VALID_NANOS) {
            entry = refresh(lastEntry());
            changesAtLastCheck = changes;
            nanosAtLastCheck = System.nanoTime();
        }
        return requireNonNull(entry).value();
    }

    /** Returns the value that was last fetched, in this or an earlier run. */
    synchronized Optional<T> lastFetched() {
        return Optional.ofNullable(lastEntry()).map(Entry::value);
    }

    /** A failure is only a warning, because tests need the cache file only when the registry is down. */
    void save(String text) {
        try {
            connection.createCacheFolder();
            AtomicFileWriter.replace(file, text);
        } catch (ParleyException e) {
            ProjectContext project = connection.project();
            project.warn("cannot write to " + connection.cacheFolder() + ", so tests cannot run while the registry is"
                    + " down. Name another folder in " + Setting.CACHE + ".");
        }
    }

    private @Nullable Entry<T> lastEntry() {
        try {
            entry = entry != null ? entry : parse(Files.readString(file));
            return entry;
        } catch (IOException | ParleyException missingOrDamaged) {
            return null;
        }
    }
}
