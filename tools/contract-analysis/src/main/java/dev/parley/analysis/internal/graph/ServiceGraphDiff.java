package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.ServiceRequirement;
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
    private final Map<DependencyEdge.Key, EdgeChange> edgeChanges = new LinkedHashMap<>();

    /** An edge that was added, removed or changed. An edge that resolves to another version counts as changed. */
    public record EdgeChange(
            String from,
            String to,
            ServiceRequirement.Kind kind,
            Optional<DependencyEdge> before,
            Optional<DependencyEdge> after) {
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
        Map<DependencyEdge.Key, DependencyEdge> before =
                old.edges().stream().collect(Collectors.toMap(DependencyEdge::key, edge -> edge));
        Map<DependencyEdge.Key, DependencyEdge> after =
                updated.edges().stream().collect(Collectors.toMap(DependencyEdge::key, edge -> edge));
        for (DependencyEdge edge : union.edges()) {
            EdgeChange edgeChange = new EdgeChange(
                    edge.from(),
                    edge.to(),
                    edge.kind(),
                    Optional.ofNullable(before.get(edge.key())),
                    Optional.ofNullable(after.get(edge.key())));
            if (!edgeChange
                    .before()
                    .map(one -> describeState(old, one))
                    .equals(edgeChange.after().map(one -> describeState(updated, one)))) {
                edgeChanges.put(edge.key(), edgeChange);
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
        return edgeChanges.isEmpty();
    }

    public List<EdgeChange> edgeChanges() {
        return List.copyOf(edgeChanges.values());
    }

    /** Draws a tree with only the branches that lead to a change. */
    public String tree() {
        Set<String> ancestors = BreadthFirstSearch.from(
                        edgeChanges.values().stream().map(EdgeChange::from).toList(),
                        union::edgesTo,
                        DependencyEdge::from)
                .keySet();
        return TextTreeRenderer.render(
                TextTreeRenderer.startNodes(union).stream()
                        .filter(ancestors::contains)
                        .toList(),
                name -> updated.node(name).orElseGet(() -> old.get(name)).toString(),
                name -> union.edgesFrom(name).stream()
                        .filter(edge -> edgeChanges.containsKey(edge.key()) || ancestors.contains(edge.to()))
                        .map(edge -> new TextTreeRenderer.Branch(edge.to(), label(edge)))
                        .toList());
    }

    public ArrayNode json() {
        ArrayNode json = Json.array();
        for (EdgeChange edgeChange : edgeChanges.values()) {
            json.addObject()
                    .put("change", edgeChange.changeType())
                    .put("from", edgeChange.from())
                    .put("to", edgeChange.to())
                    .put("kind", EnumNames.of(edgeChange.kind()))
                    .put(
                            "before",
                            edgeChange
                                    .before()
                                    .map(edge -> describeState(old, edge))
                                    .orElse(null))
                    .put(
                            "after",
                            edgeChange
                                    .after()
                                    .map(edge -> describeState(updated, edge))
                                    .orElse(null));
        }
        return json;
    }

    private String label(DependencyEdge edge) {
        EdgeChange edgeChange = edgeChanges.get(edge.key());
        return edgeChange == null
                ? ServiceGraphText.targetLabel(updated, edge)
                : edgeChange.changeType() + ": "
                        + Stream.concat(
                                        edgeChange.before().map(one -> describeState(old, one)).stream(),
                                        edgeChange.after().map(one -> describeState(updated, one)).stream())
                                .collect(Collectors.joining(" -> "));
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
                        .map(node -> new ServiceNode(
                                name.apply(node.name()),
                                node.versions(),
                                node.owner(),
                                node.source(),
                                node.hasManifest()))
                        .toList(),
                graph.edges().stream()
                        .map(edge -> new DependencyEdge(
                                name.apply(edge.from()),
                                name.apply(edge.to()),
                                edge.kind(),
                                edge.isDeclared(),
                                edge.isRequired(),
                                edge.ranges(),
                                edge.fixtures(),
                                edge.resolvedVersions(),
                                edge.problem()))
                        .toList());
    }
}
