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

/** One registry, as the settings reach it, and the folder in which this build keeps things for it. */
record Connection(RemoteStore remote, Link link, ProjectContext settings) {
    static Connection of(String url, ProjectContext settings) {
        RemoteStore remote = new RemoteStore(new RegistryClient(url, settings));
        return new Connection(remote, Link.to(remote.identity()), settings);
    }

    /** It is outside {@code target} and {@code build}, which are cleaned. */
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

    /** Makes the folder, hidden from git. */
    void prepareFolder() {
        AtomicFile.create(folder().resolve(".gitignore"), "*\n");
    }

    /** Replaces a copy in the folder. Tests can do without it as long as the registry is up. */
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

    /** A name for something that mocks share. One with another key must not get what this one was let in for. */
    List<Object> nameFor(Object subject) {
        return List.of(folder(), settings.get(Setting.TOKEN), subject);
    }

    /** How long a test waits for the registry before it takes its copy. */
    Duration patience() {
        String seconds = settings.get(Setting.REGISTRY_TIMEOUT).orElse("10");
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw new ParleyException("The setting " + Setting.REGISTRY_TIMEOUT + " is \"" + seconds
                    + "\". Make it a whole number of seconds, from 1 up.");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }
}
