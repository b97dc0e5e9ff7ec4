package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.Warnings;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.Build;
import dev.parley.internal.store.Digest;
import dev.parley.internal.text.AtomicFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The client for one registry, with its settings and the folder in which this build caches its data. */
record Connection(RemoteStore remote, Link link, ProjectContext settings) {
    static Connection of(String url, ProjectContext settings) {
        RemoteStore remote = new RemoteStore(new RegistryClient(url, settings));
        return new Connection(remote, Link.to(remote.identity()), settings);
    }

    /** By default it is outside {@code target} and {@code build}, so that cleaning the build does not delete it. */
    Path folder() {
        Optional<String> named = settings.get(Setting.CACHE);
        try {
            return named.map(Path::of)
                    .orElseGet(() -> Build.current().root().resolve(".parley"))
                    .toAbsolutePath()
                    .normalize()
                    .resolve("registry-" + Digest.of(remote.identity(), 12));
        } catch (InvalidPathException e) {
            throw new ParleyException(named.orElse("") + " is not a folder's path. Change " + Setting.CACHE + ".", e);
        }
    }

    /** Creates the cache folder, and makes git ignore it. */
    void prepareFolder() {
        AtomicFile.create(folder().resolve(".gitignore"), "*\n");
    }

    /**
     * Replaces a file in the cache folder. A failure is only a warning, because tests need the cache only when the
     * registry is down.
     */
    void keep(Path file, String text) {
        try {
            prepareFolder();
            AtomicFile.replace(file, text);
        } catch (ParleyException e) {
            Warnings.once("cannot write to " + folder()
                    + ", so tests cannot run while the registry is down. Name another folder in " + Setting.CACHE
                    + ".");
        }
    }

    /**
     * The key for an object that mocks share. It includes the API key, so that a mock with another API key does not get
     * data that it may not read.
     */
    List<Object> nameFor(Object subject) {
        return List.of(folder(), settings.get(Setting.TOKEN), subject);
    }

    /** How long a test waits for the registry before it uses the cache. */
    Duration patience() {
        String seconds = settings.get(Setting.REGISTRY_TIMEOUT).orElse("10");
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw new ParleyException("The setting " + Setting.REGISTRY_TIMEOUT + " is \"" + seconds
                    + "\". Make it a whole number of seconds, from 1 up.");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }
}
