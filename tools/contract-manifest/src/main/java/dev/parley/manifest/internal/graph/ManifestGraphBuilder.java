package dev.parley.manifest.internal.graph;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.DependencyEdge;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceNode;
import dev.parley.analysis.internal.graph.ServiceNode.Source;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.manifest.internal.BundleReference;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.stored.ManifestServiceReference;
import dev.parley.manifest.internal.stored.StoredManifestReader;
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

/** Builds the dependency graph from manifests in folders and a store, breadth first, visiting each of them once. */
public final class ManifestGraphBuilder {
    private final ManifestReferenceResolver folderResolver;
    private final StoredManifestReader stored;
    private final StoreGraphBuilder store;
    private final DependencyVersionSelector selector;
    private final Map<String, String> roots = new LinkedHashMap<>();
    private final Map<String, ServiceManifest> bundles = new HashMap<>();
    private final Set<List<String>> visitedVersions = new HashSet<>();
    private final Set<String> visitedServices = new HashSet<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private final Deque<DependencyEdge> fixtureEdges = new ArrayDeque<>();
    private final List<ServiceNode> nodes = new ArrayList<>();
    private final List<DependencyEdge> edges = new ArrayList<>();

    private ManifestGraphBuilder(Store store, Optional<String> environment, ManifestReferenceResolver folderResolver) {
        this.folderResolver = folderResolver;
        this.stored = new StoredManifestReader(store);
        this.store = new StoreGraphBuilder(store, environment);
        this.selector = new DependencyVersionSelector(stored, this.store, environment.isPresent());
    }

    /**
     * Builds the graph that starts at these manifests and published versions.
     *
     * @param environment if present, store lookups return the versions that are live there
     * @param folderResolver resolves paths, and may reject some
     */
    public static ServiceGraph build(
            List<ServiceManifest> manifests,
            List<PublishedVersion> versions,
            Store store,
            Optional<String> environment,
            ManifestReferenceResolver folderResolver) {
        ManifestGraphBuilder builder = new ManifestGraphBuilder(store, environment, folderResolver);
        for (ServiceManifest manifest : manifests) {
            builder.roots.put(manifest.service().name(), manifest.service().version());
            StoredManifestReader.versionOf(manifest).ifPresentOrElse(builder::visit, () -> builder.visit(manifest));
        }
        for (PublishedVersion version : versions) {
            builder.roots.put(version.service(), version.semver());
            builder.visit(version);
        }
        return builder.traverse();
    }

    /** Edges from fixtures come last, so that a stored version never replaces a service that a manifest refers to. */
    private ServiceGraph traverse() {
        while (!pending.isEmpty() || !fixtureEdges.isEmpty()) {
            if (!pending.isEmpty()) {
                pending.remove().run();
            } else {
                DependencyEdge used = fixtureEdges.remove();
                edges.add(used);
                nodes.add(ServiceNode.named(used.to(), Source.FIXTURES));
                if (!visitedServices.contains(used.to())) {
                    store.currentVersions(used.to()).forEach(this::visit);
                }
            }
        }
        return new ServiceGraph(roots.keySet(), nodes, edges);
    }

    private void visit(ServiceManifest manifest) {
        if (bundles.putIfAbsent(manifest.files().id(), manifest) == null) {
            ServiceManifest.Service service = manifest.service();
            visitedServices.add(service.name());
            String owner = service.owner().orElse("");
            nodes.add(new ServiceNode(service.name(), List.of(service.version()), owner, Source.FOLDER, true));
            fixtureEdges.addAll(store.usageEdges(service.name()));
            pending.add(
                    () -> ManifestServiceReference.allIn(manifest).forEach(reference -> follow(reference, manifest)));
        }
    }

    private void visit(PublishedVersion version) {
        if (visitedVersions.add(List.of(version.service(), version.version()))) {
            visitedServices.add(version.service());
            nodes.add(ServiceNode.of(version));
            fixtureEdges.addAll(store.usageEdges(version));
            pending.add(() -> version.requirements()
                    .forEach(requirement -> resolveInStore(version.service(), requirement, Optional.empty())));
        }
    }

    private void follow(ManifestServiceReference reference, ServiceManifest from) {
        String service = from.service().name();
        BundleReference ref = reference.ref();
        try {
            Optional<BundleFiles> sibling =
                    ref.isOci() ? Optional.empty() : from.files().siblingBundle(ref.location());
            if (sibling.isPresent()) {
                ServiceManifest known = bundles.get(sibling.get().id());
                ServiceManifest found = known != null ? known : folderResolver.resolve(ref, from);
                ServiceManifest.Service target = found.service();
                addEdge(service, reference.toRequirement(target.name()), List.of(target.version()), "");
                visit(found);
                return;
            }
        } catch (ParleyException e) {
            addEdge(service, reference.toRequirement(ref.name()), List.of(), String.valueOf(e.getMessage()));
            return;
        }
        ServiceRequirement requirement = reference.toRequirement(stored.serviceOf(ref, reference.alias()));
        resolveInStore(service, requirement, StoredManifestReader.pinnedTag(ref));
    }

    /** A root service of the graph resolves to itself, whatever versions the store has. */
    private void resolveInStore(String from, ServiceRequirement requirement, Optional<String> tag) {
        String root = roots.get(requirement.service());
        if (root != null || requirement.isBundled()) {
            nodes.add(
                    ServiceNode.named(requirement.service(), requirement.isBundled() ? Source.FOLDER : Source.MISSING));
            addEdge(from, requirement, root == null ? List.of() : List.of(root), "");
            return;
        }
        List<PublishedVersion> found = selector.select(requirement, tag);
        List<String> versions =
                found.stream().map(PublishedVersion::semver).distinct().sorted().toList();
        addEdge(from, requirement, versions, found.isEmpty() ? selector.explainMissing(requirement, tag) : "");
        found.forEach(this::visit);
    }

    private void addEdge(String from, ServiceRequirement requirement, List<String> versions, String problem) {
        edges.add(DependencyEdge.declared(from, requirement, versions, problem));
    }
}
