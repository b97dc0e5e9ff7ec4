package dev.parley.manifest.internal;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects the files that are needed to read a manifest somewhere else. */
public final class Packing {
    private Packing() {}

    /**
     * Returns the files by path, ready for {@link MemoryFiles}: the manifest (as {@link BundleFiles#MANIFEST}), the
     * files that it refers to directly or indirectly, its shared schemas and its SBOMs. Throws {@link ParleyException}
     * if a file that it names is missing.
     */
    public static Map<String, byte[]> of(Manifest manifest) {
        BundleFiles files = manifest.files();
        Set<String> paths = new TreeSet<>(Bill.paths(files));
        Stream.of(
                        manifest.interfaces().stream().flatMap(way -> way.contract().stream()),
                        manifest.configurations().stream().flatMap(source -> source.schema().stream()),
                        manifest.policies().stream().flatMap(source -> source.schema().stream()),
                        Stream.of(Configurations.SHARED, Policies.SHARED)
                                .filter(path -> files.read(path).isPresent()))
                .flatMap(Function.identity())
                .forEach(path -> paths.addAll(BundleDocuments.reachedFrom(files, path)));
        Map<String, byte[]> packed = new TreeMap<>();
        paths.forEach(path -> packed.put(path, BundleDocuments.content(files, path)));
        packed.put(BundleFiles.MANIFEST, BundleDocuments.content(files, files.manifest()));
        return packed;
    }
}
