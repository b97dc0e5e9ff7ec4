package dev.parley.manifest.internal.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Wraps a bundle, and records which files are read from it and from the bundles that it refers to. */
final class ReadTrackingBundleFiles implements BundleFiles {
    private final BundleFiles delegate;
    private final Map<String, ReadTrackingBundleFiles> trackedById;
    private final int index;
    private final Map<String, byte[]> readFiles = new HashMap<>();
    private final Map<String, Integer> siblings = new HashMap<>();

    private ReadTrackingBundleFiles(BundleFiles delegate, Map<String, ReadTrackingBundleFiles> trackedById) {
        this.delegate = delegate;
        this.trackedById = trackedById;
        index = trackedById.size();
    }

    /** Packs a bundle for the store, with those files of its siblings that its policies and configurations need. */
    static JsonNode pack(ServiceManifest manifest, ManifestReferenceResolver resolver) {
        ReadTrackingBundleFiles first = track(manifest.files(), new LinkedHashMap<>());
        ManifestSummary.of(ServiceManifest.read(first), resolver);
        first.readFiles.putAll(BundleFileCollector.collect(manifest));
        return Json.array()
                .addAll(first.trackedById.values().stream()
                        .map(bundle -> StoredBundleFiles.pack(bundle.readFiles, bundle.siblings))
                        .toList());
    }

    private static ReadTrackingBundleFiles track(BundleFiles files, Map<String, ReadTrackingBundleFiles> all) {
        ReadTrackingBundleFiles tracked = all.get(files.id());
        if (tracked == null) {
            tracked = new ReadTrackingBundleFiles(files, all);
            all.put(files.id(), tracked);
        }
        return tracked;
    }

    @Override
    public String id() {
        return delegate.id();
    }

    @Override
    public String manifestPath() {
        return delegate.manifestPath();
    }

    @Override
    public String displayName(String path) {
        return delegate.displayName(path);
    }

    @Override
    public Optional<byte[]> read(String path) {
        Optional<byte[]> content = delegate.read(path);
        content.ifPresent(found ->
                readFiles.put(path.equals(manifestPath()) ? MANIFEST_NAME : BundleFiles.normalize(path), found));
        return content;
    }

    @Override
    public List<String> list(String folder) {
        return delegate.list(folder);
    }

    @Override
    public Optional<BundleFiles> siblingBundle(String path) {
        return delegate.siblingBundle(path).map(other -> {
            ReadTrackingBundleFiles tracked = track(other, trackedById);
            siblings.put(path, tracked.index);
            return tracked;
        });
    }
}
