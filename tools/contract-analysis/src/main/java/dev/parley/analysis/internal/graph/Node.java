package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.Published;
import java.util.List;

/**
 * A service in the graph. All versions of a service share one node.
 *
 * @param versions empty if this graph has no version of it
 * @param owner empty if no owner is declared
 */
public record Node(String name, List<String> versions, String owner, Source source, boolean hasManifest) {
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
    public static Node named(String name, Source source) {
        return new Node(name, List.of(), "", source, false);
    }

    public static Node of(Published version) {
        String owner = version.labels().getOrDefault("owner", version.labels().getOrDefault("team", ""));
        return new Node(
                version.service(),
                List.of(version.version()),
                owner,
                Source.STORE,
                version.declaration().isPresent());
    }

    /** Merges two nodes of the same service. */
    Node and(Node other) {
        return new Node(
                name,
                Graph.union(versions, other.versions),
                owner.isEmpty() ? other.owner : owner,
                source.compareTo(other.source) <= 0 ? source : other.source,
                hasManifest || other.hasManifest);
    }

    @Override
    public String toString() {
        return versions.isEmpty() ? name : name + " " + String.join(", ", versions);
    }
}
