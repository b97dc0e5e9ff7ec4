package dev.parley.manifest.internal.graph;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.Edge;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.Node;
import dev.parley.analysis.internal.graph.StoreGraph;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Need;
import dev.parley.internal.version.Published;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Reference;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.stored.Mention;
import dev.parley.manifest.internal.stored.StoredManifests;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Builds the dependency graph by following manifests through folders and a store, breadth first. It visits each bundle
 * and each version once.
 */
public final class ManifestGraph {
    private final Resolver folders;
    private final StoredManifests stored;
    private final StoreGraph store;
    private final Choice choice;
    private final Map<String, String> roots = new LinkedHashMap<>();
    private final Map<String, Manifest> bundles = new HashMap<>();
    private final Set<List<String>> opened = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Deque<Edge> uses = new ArrayDeque<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    private ManifestGraph(Store store, Optional<String> environment, Resolver folders) {
        this.folders = folders;
        this.stored = new StoredManifests(store);
        this.store = new StoreGraph(store, environment);
        this.choice = new Choice(stored, this.store, environment.isPresent());
    }

    /** If an environment is given, store lookups return the versions that are live there. */
    public static Graph of(List<Manifest> manifests, Store store, Optional<String> environment) {
        return of(manifests, List.of(), store, environment, Resolver.FOLDERS);
    }

    /** Also starts from published versions. {@code folderResolver} resolves paths, and may reject some. */
    public static Graph of(
            List<Manifest> manifests,
            List<Published> versions,
            Store store,
            Optional<String> environment,
            Resolver folders) {
        ManifestGraph search = new ManifestGraph(store, environment, folders);
        for (Manifest manifest : manifests) {
            search.roots.put(manifest.service().name(), manifest.service().version());
            StoredManifests.versionOf(manifest).ifPresentOrElse(search::open, () -> search.open(manifest));
        }
        for (Published version : versions) {
            search.roots.put(version.service(), version.semver());
            search.open(version);
        }
        return search.finish();
    }

    /**
     * Dependencies known only from fixtures come last, so that a version from the store never replaces a service that a
     * manifest refers to.
     */
    private Graph finish() {
        while (!waiting.isEmpty() || !uses.isEmpty()) {
            if (!waiting.isEmpty()) {
                waiting.remove().run();
            } else {
                Edge used = uses.remove();
                edges.add(used);
                nodes.add(Node.named(used.to(), Node.Source.FIXTURES));
                if (!names.contains(used.to())) {
                    store.current(used.to()).forEach(this::open);
                }
            }
        }
        return new Graph(roots.keySet(), nodes, edges);
    }

    private void open(Manifest manifest) {
        if (bundles.putIfAbsent(manifest.files().id(), manifest) == null) {
            Manifest.Service service = manifest.service();
            names.add(service.name());
            nodes.add(new Node(
                    service.name(), List.of(service.version()), service.owner().orElse(""), Node.Source.FOLDER, true));
            uses.addAll(store.usedBy(service.name()));
            waiting.add(() -> Mention.allIn(manifest).forEach(mention -> follow(mention, manifest)));
        }
    }

    private void open(Published version) {
        if (opened.add(List.of(version.service(), version.version()))) {
            names.add(version.service());
            nodes.add(Node.of(version));
            uses.addAll(store.usedBy(version));
            waiting.add(() -> version.needs().forEach(need -> lookUp(version.service(), need, Optional.empty())));
        }
    }

    private void follow(Mention mention, Manifest from) {
        String service = from.service().name();
        Reference ref = mention.ref();
        try {
            Optional<BundleFiles> beside =
                    ref.isOci() ? Optional.empty() : from.files().beside(ref.location());
            if (beside.isPresent()) {
                Manifest known = bundles.get(beside.get().id());
                Manifest found = known != null ? known : folders.resolve(ref, from);
                edges.add(Edge.declared(
                        service,
                        mention.of(found.service().name()),
                        List.of(found.service().version()),
                        ""));
                open(found);
                return;
            }
        } catch (ParleyException e) {
            edges.add(Edge.declared(service, mention.of(ref.name()), List.of(), String.valueOf(e.getMessage())));
            return;
        }
        lookUp(service, mention.of(stored.serviceOf(ref, mention.alias())), StoredManifests.pin(ref));
    }

    /** A root service of the graph resolves to itself, whatever versions the store has. */
    private void lookUp(String from, Need need, Optional<String> tag) {
        String root = roots.get(need.service());
        if (root != null || need.isPacked()) {
            nodes.add(Node.named(need.service(), need.isPacked() ? Node.Source.FOLDER : Node.Source.MISSING));
            edges.add(Edge.declared(from, need, root == null ? List.of() : List.of(root), ""));
            return;
        }
        List<Published> found = choice.of(need, tag);
        edges.add(Edge.declared(
                from,
                need,
                found.stream().map(Published::semver).distinct().sorted().toList(),
                found.isEmpty() ? choice.absence(need, tag) : ""));
        found.forEach(this::open);
    }
}
