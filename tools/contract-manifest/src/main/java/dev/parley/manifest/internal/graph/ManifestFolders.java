package dev.parley.manifest.internal.graph;

import dev.parley.manifest.internal.FolderFiles;
import dev.parley.manifest.internal.Manifest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the manifests in a repository that contains several services. */
public final class ManifestFolders {
    private static final int DEEPEST = 4;
    private static final Set<String> OUTPUTS = Set.of("target", "build", "node_modules");

    private ManifestFolders() {}

    /**
     * Returns the manifest at this path. For a folder without one, returns the manifests in its subfolders. It is an
     * error if there are none.
     */
    public static List<Manifest> at(Path path) {
        List<Path> found = new ArrayList<>();
        search(path, 0, found);
        return (found.isEmpty() ? List.of(path) : found)
                .stream().map(Manifest::read).toList();
    }

    private static void search(Path path, int depth, List<Path> found) {
        if (Files.isRegularFile(FolderFiles.fileOf(path))) {
            found.add(path);
        } else if (depth < DEEPEST) {
            String[] names = path.toFile().list();
            Stream.of(names == null ? new String[0] : names)
                    .filter(name -> !name.startsWith(".") && !OUTPUTS.contains(name))
                    .sorted()
                    .map(path::resolve)
                    .filter(below -> Files.isDirectory(below) && !Files.isSymbolicLink(below))
                    .forEach(below -> search(below, depth + 1, found));
        }
    }
}
