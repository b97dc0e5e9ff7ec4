package dev.parley.cli.internal.graph;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.StoreGraph;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.graph.ManifestFolders;
import dev.parley.manifest.internal.graph.ManifestGraph;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the dependency graph from the arguments of {@code parley graph}. */
final class GraphSources {
    private GraphSources() {}

    /**
     * Each source is a path or a published {@code service@version}. Without sources, the graph covers the whole store.
     */
    static Graph read(List<String> sources, Store store, Optional<String> environment) {
        if (sources.isEmpty()) {
            return StoreGraph.of(store, environment);
        }
        List<Manifest> manifests = new ArrayList<>();
        List<Published> versions = new ArrayList<>();
        for (String source : sources) {
            if (new File(source).exists()) {
                manifests.addAll(ManifestFolders.at(Path.of(source)));
            } else if (source.indexOf('@') > 0) {
                versions.add(new Versions(store).get(Text.before(source, '@'), Text.after(source, '@')));
            } else {
                throw new ParleyException(
                        "There is no file or folder \"" + source
                                + "\". Name a manifest, a folder or SERVICE@VERSION; for a service of the store, use --service.");
            }
        }
        return ManifestGraph.of(manifests, versions, store, environment, Resolver.FOLDERS);
    }
}
