package dev.parley.manifest.internal.graph;

import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the manifests in a repository that contains several services. */
public final class ManifestFinder {
    private static final int MAX_DEPTH = 4;
    private static final Set<String> SKIPPED_FOLDERS = Set.of("target", "build", "node_modules");

    private ManifestFinder() {}

    /** Reads the manifest at this path, or else those in its subfolders. It is an error if there are none. */
    public static List<ServiceManifest> findAll(Path path) {
        List<Path> found = new ArrayList<>();
        search(path, 0, found);
        return (found.isEmpty() ? List.of(path) : found)
                .stream().map(ServiceManifest::read).toList();
    }

    private static void search(Path path, int depth, List<Path> found) {
        if (Files.isRegularFile(FolderBundleFiles.manifestFileOf(path))) {
            found.add(path);
        } else if (depth < MAX_DEPTH) {
            String[] names = path.toFile().list();
            Stream.of(names == null ? new String[0] : names)
                    .filter(name -> !name.startsWith(".") && !SKIPPED_FOLDERS.contains(name))
                    .sorted()
                    .map(path::resolve)
                    .filter(child -> Files.isDirectory(child) && !Files.isSymbolicLink(child))
                    .forEach(child -> search(child, depth + 1, found));
        }
    }
}
