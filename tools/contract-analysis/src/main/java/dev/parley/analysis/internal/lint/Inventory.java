package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The objects of a spec, from all its files, by their kind in {@link Grammar}. Each is there once. */
final class Inventory {
    private final Map<String, Set<Node>> byKind = new HashMap<>();
    private final Set<Node> reached = new HashSet<>();
    private final Set<Node> named = new HashSet<>();

    /** Returns whether it is new. */
    boolean add(String kind, Node object) {
        return byKind.computeIfAbsent(kind, none -> new LinkedHashSet<>()).add(object);
    }

    /** The objects of these kinds, without the references to them. */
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

    /** Notes that all which has been added so far is reached from an operation. */
    void markReached() {
        byKind.values().forEach(reached::addAll);
    }

    boolean isReached(Node object) {
        return reached.contains(object);
    }

    void markNamed(Node object) {
        named.add(object);
    }

    /** Whether this is a component or a reference's target, rather than written inline. */
    boolean isNamed(Node object) {
        return named.contains(object);
    }
}
