package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.project.Warnings;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.text.Sha256Digest;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The client for one registry, with its settings and the folder in which this build caches its data. */
record RegistryConnection(RemoteStore remote, RegistryConnectionState state, ProjectContext project) {
    static RegistryConnection of(String url, ProjectContext project) {
        RemoteStore remote = new RemoteStore(new RegistryClient(url, project));
        return new RegistryConnection(remote, RegistryConnectionState.forUrl(remote.identity()), project);
    }

    /** By default it is outside {@code target} and {@code build}, so that cleaning the build does not delete it. */
    Path cacheFolder() {
        Optional<String> configured = project.get(Setting.CACHE);
        try {
            return configured
                    .map(Path::of)
                    .orElseGet(() -> ProjectBuild.current().root().resolve(".parley"))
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
            Warnings.printOnce("cannot write to " + cacheFolder()
                    + ", so tests cannot run while the registry is down. Name another folder in " + Setting.CACHE
                    + ".");
        }
    }

    /**
     * The key for an object that mocks share. It includes the API key, so that a mock with another API key does not get
     * data that it may not read.
     */
    List<Object> cacheKeyFor(Object subject) {
        return List.of(cacheFolder(), project.get(Setting.TOKEN), subject);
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
