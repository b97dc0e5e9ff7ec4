package dev.parley.manifest.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gathers what a manifest needs in order to be read somewhere else. */
public final class Packing {
    private Packing() {}

    /**
     * The manifest (as {@link BundleFiles#MANIFEST}), the files that it names and that these refer to, the schemas that it
     * offers to others, and its bills of materials: by path, ready for {@link MemoryFiles}. Throws {@link ParleyException}
     * if a file that it names cannot be read.
     */
    public static Map<String, byte[]> of(Manifest manifest) {
        BundleFiles files = manifest.files();
        Set<String> paths = new TreeSet<>(bills(files));
        for (Manifest.Interface way : manifest.interfaces()) {
            way.contract().ifPresent(paths::add);
            manifest.spec(way).ifPresent(spec -> paths.addAll(BundleDocuments.reachedFrom(spec.documents())));
        }
        Stream.of(
                        manifest.configurations().stream().flatMap(source -> source.schema().stream()),
                        manifest.policies().stream().flatMap(source -> source.schema().stream()),
                        Stream.of(Configurations.SHARED, Policies.SHARED)
                                .filter(path -> files.read(path).isPresent()))
                .flatMap(Function.identity())
                .forEach(path -> paths.addAll(BundleDocuments.reachedFrom(
                        BundleDocuments.data(files, path).document().all())));
        Map<String, byte[]> packed = new TreeMap<>();
        paths.forEach(path -> packed.put(BundleFiles.inside(path), BundleDocuments.content(files, path)));
        packed.put(BundleFiles.MANIFEST, BundleDocuments.content(files, files.manifest()));
        return packed;
    }

    /** The paths of the SPDX and CycloneDX files. */
    public static List<String> bills(BundleFiles files) {
        return files.list("sbom").stream()
                .filter(path -> path.endsWith(".spdx.json") || path.endsWith(".cdx.json"))
                .toList();
    }
}
