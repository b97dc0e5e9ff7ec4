package dev.parley.manifest.internal;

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
