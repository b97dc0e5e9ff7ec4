package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.ServiceRequirement.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The differences between two service graphs. */
public final class ServiceGraphDiff {
    private final ServiceGraph old;
    private final ServiceGraph updated;
    private final ServiceGraph union;
    private final Map<DependencyEdge.Key, EdgeChange> changes = new LinkedHashMap<>();

    /** An edge that was added, removed or changed. An edge that resolves to another version counts as changed. */
    public record EdgeChange(
            String from, String to, Kind kind, Optional<DependencyEdge> before, Optional<DependencyEdge> after) {
        /** {@code added}, {@code removed} or {@code changed}. */
        public String changeType() {
            return before.isEmpty() ? "added" : after.isEmpty() ? "removed" : "changed";
        }
    }

    private ServiceGraphDiff(ServiceGraph old, ServiceGraph updated) {
        this.old = old;
        this.updated = updated;
        union = new ServiceGraph(
                updated.roots(),
                Stream.concat(old.nodes().stream(), updated.nodes().stream()).toList(),
                Stream.concat(old.edges().stream(), updated.edges().stream()).toList());
        Map<DependencyEdge.Key, DependencyEdge> oldEdges = edgesByKey(old);
        Map<DependencyEdge.Key, DependencyEdge> newEdges = edgesByKey(updated);
        for (DependencyEdge edge : union.edges()) {
            Optional<DependencyEdge> before = Optional.ofNullable(oldEdges.get(edge.key()));
            Optional<DependencyEdge> after = Optional.ofNullable(newEdges.get(edge.key()));
            EdgeChange change = new EdgeChange(edge.from(), edge.to(), edge.kind(), before, after);
            if (!stateBefore(change).equals(stateAfter(change))) {
                changes.put(edge.key(), change);
            }
        }
    }

    /** If each graph has one root, both roots are treated as the same service, even if their names differ. */
    public static ServiceGraphDiff between(ServiceGraph old, ServiceGraph updated) {
        boolean isRenamed = old.roots().size() == 1
                && updated.roots().size() == 1
                && old.node(updated.roots().get(0)).isEmpty();
        return new ServiceGraphDiff(
                isRenamed ? renamed(old, old.roots().get(0), updated.roots().get(0)) : old, updated);
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    public List<EdgeChange> edgeChanges() {
        return List.copyOf(changes.values());
    }

    /** Draws a tree with only the branches that lead to a change. */
    public String tree() {
        List<String> changed = changes.values().stream().map(EdgeChange::from).toList();
        Set<String> ancestors =
                BreadthFirstSearch.backward(union, changed, edge -> true).keySet();
        Set<String> starts = TextTreeRenderer.startNodes(union);
        starts.retainAll(ancestors);
        return TextTreeRenderer.render(
                starts,
                name -> updated.node(name).orElseGet(() -> old.get(name)).toString(),
                name -> union.edgesFrom(name).stream()
                        .filter(edge -> changes.containsKey(edge.key()) || ancestors.contains(edge.to()))
                        .map(edge -> new TextTreeRenderer.Branch(edge.to(), label(edge)))
                        .toList());
    }

    public ArrayNode json() {
        ArrayNode json = Json.array();
        for (EdgeChange change : changes.values()) {
            json.addObject()
                    .put("change", change.changeType())
                    .put("from", change.from())
                    .put("to", change.to())
                    .put("kind", EnumNames.of(change.kind()))
                    .put("before", stateBefore(change).orElse(null))
                    .put("after", stateAfter(change).orElse(null));
        }
        return json;
    }

    private String label(DependencyEdge edge) {
        EdgeChange change = changes.get(edge.key());
        if (change == null) {
            return ServiceGraphText.targetLabel(updated, edge);
        }
        Stream<String> states = Stream.concat(stateBefore(change).stream(), stateAfter(change).stream());
        return change.changeType() + ": " + states.collect(Collectors.joining(" -> "));
    }

    private Optional<String> stateBefore(EdgeChange change) {
        return change.before().map(edge -> describeState(old, edge));
    }

    private Optional<String> stateAfter(EdgeChange change) {
        return change.after().map(edge -> describeState(updated, edge));
    }

    private static Map<DependencyEdge.Key, DependencyEdge> edgesByKey(ServiceGraph graph) {
        return graph.edges().stream().collect(Collectors.toMap(DependencyEdge::key, edge -> edge));
    }

    /** Describes everything about an edge that counts as a change. The number of fixtures does not count. */
    private static String describeState(ServiceGraph graph, DependencyEdge edge) {
        List<String> labels = new ArrayList<>(ServiceGraphText.declaredLabels(edge));
        if (edge.isUsed()) {
            labels.add("used");
        }
        if (!edge.isResolved()) {
            labels.add("unresolved");
        }
        return ServiceGraphText.targetLabel(graph, edge) + " [" + String.join(", ", labels) + "]";
    }

    private static ServiceGraph renamed(ServiceGraph graph, String from, String to) {
        UnaryOperator<String> name = any -> any.equals(from) ? to : any;
        return new ServiceGraph(
                List.of(to),
                graph.nodes().stream()
                        .map(node -> node.withName(name.apply(node.name())))
                        .toList(),
                graph.edges().stream()
                        .map(edge -> edge.withEnds(name.apply(edge.from()), name.apply(edge.to())))
                        .toList());
    }
}
