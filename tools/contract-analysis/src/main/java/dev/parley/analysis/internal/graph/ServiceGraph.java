package dev.parley.analysis.internal.graph;

import dev.parley.ParleyException;
import dev.parley.internal.text.NameSuggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Services and the dependencies between them, sorted by name. Immutable. */
public final class ServiceGraph {
    private final List<String> roots;
    private final Map<String, ServiceNode> byName = new HashMap<>();
    private final Map<String, List<DependencyEdge>> outgoing = new HashMap<>();
    private final Map<String, List<DependencyEdge>> incoming = new HashMap<>();
    private final List<ServiceNode> nodes;
    private final List<DependencyEdge> edges;

    /**
     * Merges duplicate nodes and edges. If an edge refers to an unknown service, a {@code MISSING} node is added for
     * it.
     *
     * @param roots the services that the user asked about; empty for a whole store
     */
    public ServiceGraph(Collection<String> roots, Collection<ServiceNode> nodes, Collection<DependencyEdge> edges) {
        Map<DependencyEdge.Key, DependencyEdge> merged = new LinkedHashMap<>();
        edges.forEach(edge -> merged.merge(edge.key(), edge, DependencyEdge::merge));
        nodes.forEach(node -> byName.merge(node.name(), node, ServiceNode::merge));
        for (DependencyEdge edge : merged.values()) {
            byName.computeIfAbsent(edge.from(), name -> ServiceNode.named(name, ServiceNode.Source.MISSING));
            byName.computeIfAbsent(edge.to(), name -> ServiceNode.named(name, ServiceNode.Source.MISSING));
            outgoing.computeIfAbsent(edge.from(), none -> new ArrayList<>()).add(edge);
        }
        outgoing.values().forEach(some -> some.sort(DependencyEdge.ORDER));
        this.roots = roots.stream().distinct().toList();
        this.nodes = byName.values().stream()
                .sorted(Comparator.comparing(ServiceNode::name))
                .toList();
        this.edges = this.nodes.stream()
                .flatMap(node -> edgesFrom(node.name()).stream())
                .toList();
        this.edges.forEach(edge ->
                incoming.computeIfAbsent(edge.to(), none -> new ArrayList<>()).add(edge));
    }

    public List<String> roots() {
        return roots;
    }

    public List<ServiceNode> nodes() {
        return nodes;
    }

    public List<DependencyEdge> edges() {
        return edges;
    }

    public Optional<ServiceNode> node(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns a service that the user named. If it is unknown, throws an error that suggests the nearest name. */
    public ServiceNode get(String name) {
        return node(name).orElseThrow(() -> {
            String hint = NameSuggestions.hint(
                    name, nodes.stream().map(ServiceNode::name).toList());
            return new ParleyException("The graph has no service \"" + name + "\"." + hint + " See `parley graph`.");
        });
    }

    public List<DependencyEdge> edgesFrom(String name) {
        return Collections.unmodifiableList(outgoing.getOrDefault(name, List.of()));
    }

    public List<DependencyEdge> edgesTo(String name) {
        return Collections.unmodifiableList(incoming.getOrDefault(name, List.of()));
    }

    /** Whether more than one service has an edge to this one. */
    public boolean isShared(String name) {
        List<DependencyEdge> found = edgesTo(name);
        return found.stream().anyMatch(edge -> !edge.from().equals(found.get(0).from()));
    }

    /** Whether the edge starts at a service whose manifest does not declare it. */
    public boolean isUndeclared(DependencyEdge edge) {
        return !edge.isDeclared() && get(edge.from()).hasManifest();
    }

    /** Returns the subgraph of these services and everything reachable from them. */
    public ServiceGraph reachableFrom(List<String> starts) {
        starts.forEach(this::get);
        Set<String> reached =
                BreadthFirstSearch.forward(this, starts, edge -> true).keySet();
        return subgraph(starts, reached);
    }

    /** Returns the subgraph of these services and the edges between them. */
    public ServiceGraph subgraph(Set<String> names) {
        return subgraph(roots.stream().filter(names::contains).toList(), names);
    }

    /** Returns a graph with all services and only the matching edges. */
    public ServiceGraph filterEdges(Predicate<DependencyEdge> isKept) {
        return new ServiceGraph(roots, nodes, edges.stream().filter(isKept).toList());
    }

    private ServiceGraph subgraph(List<String> starts, Set<String> names) {
        Predicate<DependencyEdge> isInside = edge -> names.contains(edge.from()) && names.contains(edge.to());
        List<ServiceNode> kept =
                nodes.stream().filter(node -> names.contains(node.name())).toList();
        return new ServiceGraph(starts, kept, edges.stream().filter(isInside).toList());
    }

    static List<String> union(List<String> one, List<String> other) {
        if (other.isEmpty() || one.equals(other)) {
            return one;
        }
        return Stream.concat(one.stream(), other.stream()).distinct().sorted().toList();
    }
}
