package dev.parley.cli.internal.graph;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.graph.ManifestFinder;
import dev.parley.manifest.internal.graph.ManifestGraphBuilder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the dependency graph from the arguments of {@code parley graph}. */
final class GraphArgumentLoader {
    private GraphArgumentLoader() {}

    /** Each source is a path or a published {@code service@version}. Without any, it reads the whole store. */
    static ServiceGraph read(List<String> sources, Store store, Optional<String> environment) {
        if (sources.isEmpty()) {
            return StoreGraphBuilder.of(store, environment);
        }
        List<ServiceManifest> manifests = new ArrayList<>();
        List<PublishedVersion> versions = new ArrayList<>();
        for (String source : sources) {
            if (new File(source).exists()) {
                manifests.addAll(ManifestFinder.findAll(Path.of(source)));
            } else if (source.indexOf('@') > 0) {
                versions.add(new VersionRepository(store).get(Text.before(source, '@'), Text.after(source, '@')));
            } else {
                throw new ParleyException(
                        "There is no file or folder \"" + source
                                + "\". Name a manifest, a folder or SERVICE@VERSION; for a service of the store, use --service.");
            }
        }
        return ManifestGraphBuilder.build(manifests, versions, store, environment, ManifestReferenceResolver.FOLDERS);
    }
}
