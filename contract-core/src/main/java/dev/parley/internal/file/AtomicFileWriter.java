package dev.parley.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;

/** Writes a user's file completely or not at all, and creates its parent folders. */
public final class AtomicFileWriter {
    private AtomicFileWriter() {}

    /** Writes a new file. If the file already exists, changes nothing and returns false. */
    public static boolean create(Path file, String text) {
        return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) && write(file, text, false);
    }

    /** Creates or replaces a file. An existing file keeps its permissions, and a symbolic link to it stays a link. */
    public static void replace(Path file, String text) {
        write(file, text, true);
    }

    /** Serializes a tree as JSON if the file name ends in {@code .json}, and otherwise as YAML. */
    public static String serializeFor(Path file, JsonNode tree) {
        boolean isJson = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        return isJson ? Json.pretty(tree) + "\n" : YamlWriter.write(tree);
    }

    private static boolean write(Path file, String text, boolean mayReplace) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new ParleyException(file + " is a folder or a device. Name a file instead.");
        }
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path tempFile = folder.resolve("." + UUID.randomUUID() + ".tmp");
            try {
                writeTempFile(tempFile, target, text);
                if (!mayReplace) {
                    return moveIfAbsent(tempFile, target);
                }
                Files.move(tempFile, target, StandardCopyOption.ATOMIC_MOVE);
                return true;
            } finally {
                Files.deleteIfExists(tempFile);
            }
        } catch (IOException e) {
            String advice = "Check that its folder is one in which you may write.";
            throw new ParleyException("Cannot write " + file + ". " + advice + " (" + e.getMessage() + ")", e);
        }
    }

    private static void writeTempFile(Path tempFile, Path target, String text) throws IOException {
        try (OutputStream out = Files.newOutputStream(tempFile)) {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(tempFile, Files.getPosixFilePermissions(target));
            }
            out.write(text.getBytes(UTF_8));
        }
    }

    /** Uses a hard link, which fails if another writer has just created the file. A rename would overwrite it. */
    private static boolean moveIfAbsent(Path tempFile, Path target) throws IOException {
        try {
            Files.createLink(target, tempFile);
        } catch (FileAlreadyExistsException alreadyExists) {
            return false;
        } catch (UnsupportedOperationException | FileSystemException linksUnsupported) {
            Files.move(tempFile, target);
        }
        return true;
    }
}
