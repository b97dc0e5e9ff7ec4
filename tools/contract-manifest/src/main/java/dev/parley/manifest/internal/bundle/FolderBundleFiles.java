package dev.parley.manifest.internal.bundle;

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
public final class FolderBundleFiles implements BundleFiles {

    private final Path manifestFile;
    private final Path folder;

    private FolderBundleFiles(Path manifestFile) {
        this.manifestFile = manifestFile;
        this.folder = realPath(manifestFile.toAbsolutePath().resolveSibling("."));
    }

    /** Opens a bundle from its folder or from its manifest file, which need not exist yet. */
    public static FolderBundleFiles of(Path fileOrFolder) {
        return new FolderBundleFiles(manifestFileOf(fileOrFolder));
    }

    /** Returns the manifest file for a path that is either that file or its folder. */
    public static Path manifestFileOf(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return fileOrFolder;
        }
        Path folder = fileOrFolder.toString().equals(".") ? Path.of("") : fileOrFolder;
        boolean hasAlternateName =
                !Files.exists(folder.resolve(MANIFEST_NAME)) && Files.exists(folder.resolve(ALTERNATE_MANIFEST_NAME));
        return folder.resolve(hasAlternateName ? ALTERNATE_MANIFEST_NAME : MANIFEST_NAME);
    }

    /** The absolute folder, with symbolic links resolved. */
    public Path folder() {
        return folder;
    }

    /** Makes a path from the working directory relative to this bundle. The result may lead outside the bundle. */
    public String relativePathOf(Path other) {
        return folder.relativize(realPath(other.toAbsolutePath())).toString().replace(File.separatorChar, '/');
    }

    @Override
    public String id() {
        return folder.resolve(manifestPath()).toString();
    }

    @Override
    public String manifestPath() {
        return String.valueOf(manifestFile.getFileName());
    }

    @Override
    public String displayName(String path) {
        return manifestFile.resolveSibling(parsePath(path)).toString();
    }

    @Override
    public Optional<byte[]> read(String path) {
        Path found = locate(path);
        return Files.isRegularFile(found)
                ? Optional.of(TextFiles.readBytes(found, displayName(path)))
                : Optional.empty();
    }

    @Override
    public List<String> list(String subfolder) {
        String start = BundleFiles.normalize(subfolder);
        File[] entries = locate(start).toFile().listFiles(entry -> !entry.isDirectory());
        return Stream.of(entries == null ? new File[0] : entries)
                .map(entry -> (start.isEmpty() ? "" : start + "/") + entry.getName())
                .sorted()
                .toList();
    }

    @Override
    public Optional<BundleFiles> siblingBundle(String path) {
        Path actual = folder.resolve(parsePath(path));
        // The short path is better for messages, but it is wrong if ".." follows a symbolic link.
        Path shown = manifestFile.resolveSibling(parsePath(path)).normalize();
        return Optional.of(of(realPath(shown.toAbsolutePath()).equals(realPath(actual)) ? shown : realPath(actual)));
    }

    private Path locate(String path) {
        Path found = realPath(folder.resolve(parsePath(BundleFiles.normalize(path))));
        if (!found.startsWith(folder)) {
            throw new PathOutsideBundleException("\"" + path + "\", through a link,");
        }
        return found;
    }

    /** Throws {@link ParleyException} if the text is not a valid path. */
    public static Path parsePath(String path) {
        try {
            return Path.of(path);
        } catch (InvalidPathException e) {
            throw new ParleyException("\"" + Text.printable(path) + "\" cannot be the path of a file. Correct it.", e);
        }
    }

    /** Resolves the symbolic links in the part of an absolute path that exists. */
    public static Path realPath(Path path) {
        for (Path ancestor = path; ancestor != null; ancestor = ancestor.getParent()) {
            try {
                Path found = ancestor.toRealPath();
                int depth = ancestor.getNameCount();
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
