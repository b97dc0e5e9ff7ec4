package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.text.Sha256Digest;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The client for one registry, with its settings and the folder in which this build caches its data. */
record RegistryConnection(RemoteStore remote, RegistryConnectionState state, ProjectContext project) {
    static RegistryConnection of(String url, ProjectContext project) {
        RemoteStore remote = new RemoteStore(new RegistryClient(url, project));
        return new RegistryConnection(
                remote,
                project.cached(
                        RegistryConnectionState.class,
                        remote.identity(),
                        () -> new RegistryConnectionState(remote.identity())),
                project);
    }

    /** By default it is outside {@code target} and {@code build}, so that cleaning the build does not delete it. */
    Path cacheFolder() {
        Optional<String> configured = project.get(Setting.CACHE);
        try {
            return configured
                    .map(project::resolve)
                    .orElseGet(() -> project.build().root().resolve(".parley"))
                    .toAbsolutePath()
                    .normalize()
                    .resolve("registry-" + Sha256Digest.hex(remote.identity(), 12));
        } catch (InvalidPathException e) {
            throw new ParleyException(
                    configured.orElse("") + " is not a folder's path. Change " + Setting.CACHE + ".", e);
        }
    }

    /** Creates the cache folder, and makes git ignore it. */
    void createCacheFolder() {
        AtomicFileWriter.create(cacheFolder().resolve(".gitignore"), "*\n");
    }

    /**
     * Replaces a file in the cache folder. A failure is only a warning, because tests need the cache only when the
     * registry is down.
     */
    void writeCacheFile(Path file, String text) {
        try {
            createCacheFolder();
            AtomicFileWriter.replace(file, text);
        } catch (ParleyException e) {
            project.warn("cannot write to " + cacheFolder()
                    + ", so tests cannot run while the registry is down. Name another folder in " + Setting.CACHE
                    + ".");
        }
    }

    /** Warns once for each outage. */
    void warnOffline(RegistryUnreachableException cause) {
        if (state.markWarned()) {
            project.warn(cause.getMessage() + " Tests run from the copy in " + cacheFolder()
                    + ", and their drafts wait there for the next run or `parley push`.");
        }
    }

    /** An object that the project's mocks share. A mock with another API key gets its own, as it may read less. */
    <T> T shared(Class<T> type, Object subject, Supplier<T> create) {
        return project.cached(type, List.of(cacheFolder(), project.get(Setting.TOKEN), subject), create);
    }

    /** How long a test waits for the registry before it uses the cache. */
    Duration timeout() {
        String seconds = project.get(Setting.REGISTRY_TIMEOUT).orElse("10");
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw new ParleyException("The setting " + Setting.REGISTRY_TIMEOUT + " is \"" + seconds
                    + "\". Make it a whole number of seconds, from 1 up.");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }
}
