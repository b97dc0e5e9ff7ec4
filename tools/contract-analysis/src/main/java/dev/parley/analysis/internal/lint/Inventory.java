package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The objects in all files of a spec, indexed by their kind in {@link Grammar}. Each object is listed once. */
final class Inventory {
    private final Map<String, Set<Node>> byKind = new HashMap<>();
    private final Set<Node> reached = new HashSet<>();
    private final Set<Node> named = new HashSet<>();

    /** Returns true if the object was not in the index yet. */
    boolean add(String kind, Node object) {
        return byKind.computeIfAbsent(kind, none -> new LinkedHashSet<>()).add(object);
    }

    /** Returns the objects of these kinds, excluding references. */
    List<Node> all(String... kinds) {
        List<Node> found = new ArrayList<>();
        for (String kind : kinds) {
            found.addAll(withReferences(kind));
        }
        found.removeIf(Node::isReference);
        return found;
    }

    Set<Node> withReferences(String kind) {
        return byKind.getOrDefault(kind, Set.of());
    }

    /** Marks all objects added so far as reachable from an operation. */
    void markReached() {
        byKind.values().forEach(reached::addAll);
    }

    boolean isReached(Node object) {
        return reached.contains(object);
    }

    void markNamed(Node object) {
        named.add(object);
    }

    /** Whether the object is a component or the target of a reference, and not written inline. */
    boolean isNamed(Node object) {
        return named.contains(object);
    }
}
