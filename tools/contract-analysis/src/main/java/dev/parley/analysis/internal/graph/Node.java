package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.Published;
import java.util.List;

/**
 * A service. It is one node however many of its versions are in sight.
 *
 * @param versions empty if it has none in this graph
 * @param owner empty if nobody is named
 */
public record Node(String name, List<String> versions, String owner, Source source, boolean hasManifest) {
    /** Where it was found, from the source that tells most to the one that tells least. */
    public enum Source {
        FOLDER,
        STORE,
        /** Only fixtures name it. */
        FIXTURES,
        /** Another service refers to it, and it was not found. */
        MISSING
    }

    /** A service of which only the name is known. */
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

    /** The same service, seen twice. */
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
