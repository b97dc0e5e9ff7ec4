package dev.parley.manifest.internal.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.Packing;
import dev.parley.manifest.internal.Resolver;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Wraps a bundle, and records which files are read from it and from the bundles that it refers to. */
final class WatchedFiles implements BundleFiles {
    private final BundleFiles files;
    private final Map<String, WatchedFiles> all;
    private final int index;
    private final Map<String, byte[]> contents = new HashMap<>();
    private final Map<String, Integer> neighbours = new HashMap<>();

    private WatchedFiles(BundleFiles files, Map<String, WatchedFiles> all) {
        this.files = files;
        this.all = all;
        index = all.size();
    }

    /**
     * Packs a bundle for the store, with only those files of its sibling bundles that its policies and configurations
     * need.
     */
    static JsonNode copyOf(Manifest manifest, Resolver resolver) {
        WatchedFiles first = watch(manifest.files(), new LinkedHashMap<>());
        ManifestSummary.of(Manifest.read(first), resolver);
        first.contents.putAll(Packing.of(manifest));
        return Json.array()
                .addAll(first.all.values().stream()
                        .map(bundle -> PackedFiles.pack(bundle.contents, bundle.neighbours))
                        .toList());
    }

    private static WatchedFiles watch(BundleFiles files, Map<String, WatchedFiles> all) {
        WatchedFiles watched = all.get(files.id());
        if (watched == null) {
            watched = new WatchedFiles(files, all);
            all.put(files.id(), watched);
        }
        return watched;
    }

    @Override
    public String id() {
        return files.id();
    }

    @Override
    public String manifest() {
        return files.manifest();
    }

    @Override
    public String name(String path) {
        return files.name(path);
    }

    @Override
    public Optional<byte[]> read(String path) {
        Optional<byte[]> content = files.read(path);
        content.ifPresent(found -> contents.put(path.equals(manifest()) ? MANIFEST : BundleFiles.inside(path), found));
        return content;
    }

    @Override
    public List<String> list(String folder) {
        return files.list(folder);
    }

    @Override
    public Optional<BundleFiles> beside(String path) {
        return files.beside(path).map(other -> {
            WatchedFiles watched = watch(other, all);
            neighbours.put(path, watched.index);
            return watched;
        });
    }
}
