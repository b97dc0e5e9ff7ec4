package dev.parley.analysis.internal.graph;

import dev.parley.ParleyException;
import dev.parley.internal.text.Nearest;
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
public final class Graph {
    private final List<String> roots;
    private final Map<String, Node> byName = new HashMap<>();
    private final Map<String, List<Edge>> leaving = new HashMap<>();
    private final Map<String, List<Edge>> arriving = new HashMap<>();
    private final List<Node> nodes;
    private final List<Edge> edges;

    /**
     * Merges duplicate nodes and edges. If an edge refers to an unknown service, a {@code MISSING} node is added for
     * it.
     *
     * @param roots the services that the user asked about; empty for a whole store
     */
    public Graph(Collection<String> roots, Collection<Node> nodes, Collection<Edge> edges) {
        Map<Edge.Ends, Edge> joined = new LinkedHashMap<>();
        edges.forEach(edge -> joined.merge(edge.ends(), edge, Edge::and));
        nodes.forEach(node -> byName.merge(node.name(), node, Node::and));
        for (Edge edge : joined.values()) {
            byName.computeIfAbsent(edge.from(), name -> Node.named(name, Node.Source.MISSING));
            byName.computeIfAbsent(edge.to(), name -> Node.named(name, Node.Source.MISSING));
            leaving.computeIfAbsent(edge.from(), none -> new ArrayList<>()).add(edge);
        }
        leaving.values().forEach(some -> some.sort(Edge.ORDER));
        this.roots = roots.stream().distinct().toList();
        this.nodes = byName.values().stream()
                .sorted(Comparator.comparing(Node::name))
                .toList();
        this.edges =
                this.nodes.stream().flatMap(node -> from(node.name()).stream()).toList();
        this.edges.forEach(edge ->
                arriving.computeIfAbsent(edge.to(), none -> new ArrayList<>()).add(edge));
    }

    public List<String> roots() {
        return roots;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        return edges;
    }

    public Optional<Node> node(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns a service that the user named. If it is unknown, throws an error that suggests the nearest name. */
    public Node get(String name) {
        return node(name)
                .orElseThrow(() -> new ParleyException("The graph has no service \"" + name + "\"."
                        + Nearest.hint(name, nodes.stream().map(Node::name).toList()) + " See `parley graph`."));
    }

    public List<Edge> from(String name) {
        return Collections.unmodifiableList(leaving.getOrDefault(name, List.of()));
    }

    public List<Edge> to(String name) {
        return Collections.unmodifiableList(arriving.getOrDefault(name, List.of()));
    }

    /** Whether more than one service has an edge to this one. */
    public boolean isShared(String name) {
        return to(name).stream().map(Edge::from).distinct().limit(2).count() > 1;
    }

    /** Whether the edge starts at a service whose manifest does not declare it. */
    public boolean isUndeclared(Edge edge) {
        return !edge.isDeclared() && get(edge.from()).hasManifest();
    }

    /** Returns the subgraph of one service and everything reachable from it. */
    public Graph reachedFrom(String name) {
        return reachedFrom(List.of(name));
    }

    public Graph reachedFrom(List<String> starts) {
        starts.forEach(this::get);
        return among(starts, Walk.from(starts, this::from, Edge::to).keySet());
    }

    /** Returns the subgraph of these services and the edges between them. */
    public Graph among(Set<String> names) {
        return among(roots.stream().filter(names::contains).toList(), names);
    }

    /** Returns a graph with all services and only the matching edges. */
    public Graph withOnly(Predicate<Edge> isKept) {
        return new Graph(roots, nodes, edges.stream().filter(isKept).toList());
    }

    private Graph among(List<String> starts, Set<String> names) {
        return new Graph(
                starts,
                nodes.stream().filter(node -> names.contains(node.name())).toList(),
                edges.stream()
                        .filter(edge -> names.contains(edge.from()) && names.contains(edge.to()))
                        .toList());
    }

    static List<String> union(List<String> one, List<String> other) {
        return other.isEmpty() || one.equals(other)
                ? one
                : Stream.concat(one.stream(), other.stream())
                        .distinct()
                        .sorted()
                        .toList();
    }
}
