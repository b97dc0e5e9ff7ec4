package dev.parley.manifest.internal.bundle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The files of a bundle, kept in memory, such as a bundle from the store.
 *
 * @param id such as {@code lending@1.2.0}; messages then refer to {@code lending@1.2.0/pacto.yaml}
 */
public record InMemoryBundleFiles(String id, Map<String, byte[]> files) implements BundleFiles {
    public InMemoryBundleFiles {
        Map<String, byte[]> normalized = new TreeMap<>();
        files.forEach((path, content) -> normalized.put(BundleFiles.normalize(path), content));
        files = normalized;
    }

    @Override
    public Optional<byte[]> read(String path) {
        return Optional.ofNullable(files.get(BundleFiles.normalize(path)));
    }

    @Override
    public List<String> list(String folder) {
        String wanted = BundleFiles.normalize(folder);
        return files.keySet().stream()
                .filter(path -> wanted.equals(path.substring(0, Math.max(0, path.lastIndexOf('/')))))
                .toList();
    }
}
