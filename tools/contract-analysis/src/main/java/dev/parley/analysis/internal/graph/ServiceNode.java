package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.PublishedVersion;
import java.util.List;

/**
 * A service in the graph. All versions of a service share one node.
 *
 * @param versions empty if this graph has no version of it
 * @param owner empty if no owner is declared
 */
public record ServiceNode(String name, List<String> versions, String owner, Source source, boolean hasManifest) {
    /** Where the service was found, ordered from the most to the least informative source. */
    public enum Source {
        FOLDER,
        STORE,
        /** Only fixtures mention it. */
        FIXTURES,
        /** Another service refers to it, but it was not found. */
        MISSING
    }

    /** Creates a node for a service of which only the name is known. */
    public static ServiceNode named(String name, Source source) {
        return new ServiceNode(name, List.of(), "", source, false);
    }

    public static ServiceNode of(PublishedVersion version) {
        String owner = version.labels().getOrDefault("owner", version.labels().getOrDefault("team", ""));
        boolean hasManifest = version.manifestSummary().isPresent();
        return new ServiceNode(version.service(), List.of(version.version()), owner, Source.STORE, hasManifest);
    }

    ServiceNode withName(String other) {
        return new ServiceNode(other, versions, owner, source, hasManifest);
    }

    /** Merges two nodes of the same service. */
    ServiceNode merge(ServiceNode other) {
        return new ServiceNode(
                name,
                ServiceGraph.union(versions, other.versions),
                owner.isEmpty() ? other.owner : owner,
                source.compareTo(other.source) <= 0 ? source : other.source,
                hasManifest || other.hasManifest);
    }

    @Override
    public String toString() {
        return versions.isEmpty() ? name : name + " " + String.join(", ", versions);
    }
}
