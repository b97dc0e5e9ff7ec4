package dev.parley.analysis.internal.lint.checks;

import dev.parley.analysis.internal.lint.grammar.OpenApiGrammar;
import dev.parley.internal.document.SpecNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The objects in all files of a spec, indexed by their kind in {@link OpenApiGrammar}. Each object is listed once. */
final class SpecObjectIndex {
    private final Map<String, Set<SpecNode>> byKind = new HashMap<>();
    private final Set<SpecNode> reachable = new HashSet<>();
    private final Set<SpecNode> named = new HashSet<>();

    /** Returns true if the object was not in the index yet. */
    boolean add(String kind, SpecNode object) {
        return byKind.computeIfAbsent(kind, none -> new LinkedHashSet<>()).add(object);
    }

    /** Returns the objects of these kinds, excluding references. */
    List<SpecNode> all(String... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> withReferences(kind).stream())
                .filter(object -> !object.isReference())
                .toList();
    }

    Set<SpecNode> withReferences(String kind) {
        return byKind.getOrDefault(kind, Set.of());
    }

    /** Marks all objects added so far as reachable from an operation. */
    void markAllReachable() {
        byKind.values().forEach(reachable::addAll);
    }

    boolean isReachable(SpecNode object) {
        return reachable.contains(object);
    }

    void markNamed(SpecNode object) {
        named.add(object);
    }

    /** Whether the object is a component or the target of a reference, and not written inline. */
    boolean isNamed(SpecNode object) {
        return named.contains(object);
    }
}
