package dev.parley.manifest.internal.stored;

import dev.parley.manifest.internal.ConfigurationSchemaResolver;
import dev.parley.manifest.internal.ManifestPolicyChecker;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.SbomReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Collects the files that are needed to read a manifest somewhere else. */
public final class BundleFileCollector {
    private BundleFileCollector() {}

    /**
     * Returns the files by path, ready for {@code InMemoryBundleFiles}: the manifest (as
     * {@link BundleFiles#MANIFEST_NAME}), the files that it refers to directly or indirectly, its shared schemas and
     * its SBOMs. Throws {@link ParleyException} if a file that it names is missing.
     */
    public static Map<String, byte[]> collect(ServiceManifest manifest) {
        BundleFiles files = manifest.files();
        Set<String> paths = new TreeSet<>(SbomReader.paths(files));
        List<String> named = new ArrayList<>();
        manifest.interfaces().forEach(iface -> iface.contract().ifPresent(named::add));
        manifest.configurations().forEach(source -> source.schema().ifPresent(named::add));
        manifest.policies().forEach(source -> source.schema().ifPresent(named::add));
        Stream.of(ConfigurationSchemaResolver.SHARED_SCHEMA_PATH, ManifestPolicyChecker.SHARED_SCHEMA_PATH)
                .filter(path -> files.read(path).isPresent())
                .forEach(named::add);
        named.forEach(path -> paths.addAll(BundleFileParser.referencedPaths(files, path)));
        Map<String, byte[]> packed = new TreeMap<>();
        paths.forEach(path -> packed.put(path, BundleFileParser.readBytes(files, path)));
        packed.put(BundleFiles.MANIFEST_NAME, BundleFileParser.readBytes(files, files.manifestPath()));
        return packed;
    }
}
