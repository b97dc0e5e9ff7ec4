package dev.parley.manifest.internal.bundle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The files of a bundle, kept in memory, such as a bundle from the store. */
public final class InMemoryBundleFiles implements BundleFiles {
    private final String id;
    private final Map<String, byte[]> files = new TreeMap<>();

    /**
     * Creates a bundle whose manifest is at {@link #MANIFEST_NAME}.
     *
     * @param id such as {@code lending@1.2.0}; messages then refer to {@code lending@1.2.0/pacto.yaml}
     */
    public InMemoryBundleFiles(String id, Map<String, byte[]> files) {
        this.id = id;
        files.forEach((path, content) -> this.files.put(BundleFiles.normalize(path), content));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String manifestPath() {
        return MANIFEST_NAME;
    }

    @Override
    public String displayName(String path) {
        return id + "/" + path;
    }

    @Override
    public Optional<byte[]> read(String path) {
        return Optional.ofNullable(files.get(BundleFiles.normalize(path)));
    }

    @Override
    public List<String> list(String folder) {
        String wanted = BundleFiles.normalize(folder);
        return files.keySet().stream()
                .filter(path ->
                        path.substring(0, Math.max(0, path.lastIndexOf('/'))).equals(wanted))
                .toList();
    }
}
