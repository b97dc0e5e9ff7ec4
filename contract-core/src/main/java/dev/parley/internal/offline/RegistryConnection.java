package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The client for one registry, with its settings and the folder in which this build caches its data. */
record RegistryConnection(RemoteStore remote, RegistryConnectionState state, ProjectContext project) {
    static RegistryConnection of(String url, ProjectContext project) {
        RemoteStore remote = new RemoteStore(new RegistryClient(url, project));
        RegistryConnectionState state =
                project.cached(RegistryConnectionState.class, remote.identity(), RegistryConnectionState::new);
        return new RegistryConnection(remote, state, project);
    }

    /** By default it is outside {@code target} and {@code build}, so that cleaning the build does not delete it. */
    Path cacheFolder() {
        Optional<String> configured = project.get(Setting.CACHE);
        try {
            Path base = configured
                    .map(project::resolve)
                    .orElseGet(() -> project.build().root().resolve(".parley"));
            return base.toAbsolutePath().normalize().resolve("registry-" + Sha256Digest.hex(remote.identity(), 12));
        } catch (InvalidPathException e) {
            throw new ParleyException(
                    configured.orElse("") + " is not a folder's path. Change " + Setting.CACHE + ".", e);
        }
    }

    /** Creates the cache folder, and makes git ignore it. */
    void createCacheFolder() {
        AtomicFileWriter.create(cacheFolder().resolve(".gitignore"), "*\n");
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

    /** Runs a read, and gives up after the time that a test waits before it uses the cache. */
    <T> T callWithTimeout(Supplier<T> read) {
        long seconds = timeoutSeconds();
        return state.call(() -> {
            try {
                return CompletableFuture.supplyAsync(read, RegistryConnection::startDaemonThread)
                        .orTimeout(seconds, TimeUnit.SECONDS)
                        .join();
            } catch (CompletionException e) {
                String message = "The registry at " + remote.identity() + " did not respond in "
                        + Text.count(seconds, "second") + ".";
                throw e.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new RegistryUnreachableException(message, e.getCause());
            }
        });
    }

    private long timeoutSeconds() {
        String seconds = project.get(Setting.REGISTRY_TIMEOUT).orElse("10");
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw new ParleyException("The setting " + Setting.REGISTRY_TIMEOUT + " is \"" + seconds
                    + "\". Make it a whole number of seconds, from 1 up.");
        }
        return Long.parseLong(seconds);
    }

    private static void startDaemonThread(Runnable read) {
        Thread thread = new Thread(read, "parley-registry");
        thread.setDaemon(true);
        thread.start();
    }
}
