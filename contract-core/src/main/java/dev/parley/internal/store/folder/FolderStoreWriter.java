package dev.parley.internal.store.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.file.FolderListings;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes files into a folder store while it holds the store's exclusive lock. The lock file and the temporary file are
 * in {@code .parley}, which git ignores. The operating system releases the lock when a process dies, and each file is
 * replaced by one atomic rename.
 */
final class FolderStoreWriter implements AutoCloseable {
    private static final int RENAME_ATTEMPTS = 20;
    private static final long RENAME_PAUSE_NANOS = 25_000_000;

    private final Path tempFile;
    private final FileChannel lock;

    /** Waits for other processes. Callers must synchronize threads, because a file lock belongs to the whole JVM. */
    FolderStoreWriter(Path root) throws IOException {
        Path scratch = root.resolve(".parley");
        Path ignore = scratch.resolve(".gitignore");
        if (ignore.toFile().length() == 0) {
            Files.createDirectories(scratch);
            Files.writeString(ignore, "*\n");
        }
        tempFile = scratch.resolve("unfinished");
        lock = FileChannel.open(scratch.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock.lock();
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    void writeOrDelete(Path file, Optional<JsonNode> document) throws IOException {
        if (document.isEmpty()) {
            Files.deleteIfExists(file);
            return;
        }
        byte[] bytes = (Json.pretty(document.get()) + "\n").getBytes(UTF_8);
        if (bytes.length > InputLimits.FILE_BYTES) {
            throw InputLimits.tooLarge(InputLimits.FILE_BYTES, file.toString());
        }
        Path folder = requireNonNull(file.getParent());
        long modifiedBefore = folder.toFile().lastModified();
        if (modifiedBefore == 0) {
            Files.createDirectories(folder);
        }
        Files.write(tempFile, bytes);
        rename(file);
        FolderListings.addToCache(folder, String.valueOf(file.getFileName()), modifiedBefore);
    }

    /** Retries, because Windows cannot replace a file while a reader or a virus scanner has it open. */
    private void rename(Path file) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(tempFile, file, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (AccessDeniedException e) {
                if (attempt == RENAME_ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(RENAME_PAUSE_NANOS);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
