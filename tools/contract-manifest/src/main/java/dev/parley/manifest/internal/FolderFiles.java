package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of a bundle on disk. A symbolic link must point to another file of the same bundle. */
public final class FolderFiles implements BundleFiles {

    private final Path file;
    private final Path folder;

    private FolderFiles(Path file) {
        this.file = file;
        this.folder = real(file.toAbsolutePath().resolveSibling("."));
    }

    /** Opens a bundle from its folder or from its manifest file, which need not exist yet. */
    public static FolderFiles of(Path fileOrFolder) {
        return new FolderFiles(fileOf(fileOrFolder));
    }

    /** Returns the manifest file for a path that is either that file or its folder. */
    public static Path fileOf(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return fileOrFolder;
        }
        Path folder = fileOrFolder.toString().equals(".") ? Path.of("") : fileOrFolder;
        boolean isOther = !Files.exists(folder.resolve(MANIFEST)) && Files.exists(folder.resolve(OTHER_NAME));
        return folder.resolve(isOther ? OTHER_NAME : MANIFEST);
    }

    /** The absolute folder, with symbolic links resolved. */
    public Path folder() {
        return folder;
    }

    /**
     * Converts a path relative to the working directory into one relative to this bundle. The result may lead outside
     * the bundle.
     */
    public String pathOf(Path other) {
        return folder.relativize(real(other.toAbsolutePath())).toString().replace(File.separatorChar, '/');
    }

    @Override
    public String id() {
        return folder.resolve(manifest()).toString();
    }

    @Override
    public String manifest() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String name(String path) {
        return file.resolveSibling(parse(path)).toString();
    }

    @Override
    public Optional<byte[]> read(String path) {
        Path found = locate(path);
        return Files.isRegularFile(found) ? Optional.of(TextFiles.bytes(found, name(path))) : Optional.empty();
    }

    @Override
    public List<String> list(String below) {
        String start = BundleFiles.inside(below);
        File[] entries = locate(start).toFile().listFiles(entry -> !entry.isDirectory());
        return Stream.of(entries == null ? new File[0] : entries)
                .map(entry -> (start.isEmpty() ? "" : start + "/") + entry.getName())
                .sorted()
                .toList();
    }

    @Override
    public Optional<BundleFiles> beside(String path) {
        Path actual = folder.resolve(parse(path));
        // The short path is better for messages, but it is wrong if ".." follows a symbolic link.
        Path shown = file.resolveSibling(parse(path)).normalize();
        return Optional.of(of(real(shown.toAbsolutePath()).equals(real(actual)) ? shown : real(actual)));
    }

    private Path locate(String path) {
        Path found = real(folder.resolve(parse(BundleFiles.inside(path))));
        if (!found.startsWith(folder)) {
            throw new OutsideBundle("\"" + path + "\", through a link,");
        }
        return found;
    }

    /** Throws {@link ParleyException} if the text is not a valid path. */
    public static Path parse(String path) {
        try {
            return Path.of(path);
        } catch (InvalidPathException e) {
            throw new ParleyException("\"" + Text.printable(path) + "\" cannot be the path of a file. Correct it.", e);
        }
    }

    /** Resolves the symbolic links in the part of an absolute path that exists. */
    public static Path real(Path path) {
        for (Path known = path; known != null; known = known.getParent()) {
            try {
                Path found = known.toRealPath();
                int depth = known.getNameCount();
                return depth == path.getNameCount()
                        ? found
                        : found.resolve(path.subpath(depth, path.getNameCount()))
                                .normalize();
            } catch (IOException absent) {
                // Try the parent folder, which may exist.
            }
        }
        return path.normalize();
    }
}
