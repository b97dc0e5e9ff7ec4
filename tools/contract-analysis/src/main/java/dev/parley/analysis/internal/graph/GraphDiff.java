package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.version.Need;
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
public final class GraphDiff {
    private final Graph old;
    private final Graph now;
    private final Graph both;
    private final Map<Edge.Ends, Change> changes = new LinkedHashMap<>();

    /** An edge that was added, removed or changed. An edge that resolves to another version counts as changed. */
    public record Change(String from, String to, Need.Kind kind, Optional<Edge> before, Optional<Edge> after) {
        /** {@code added}, {@code removed} or {@code changed}. */
        public String how() {
            return before.isEmpty() ? "added" : after.isEmpty() ? "removed" : "changed";
        }
    }

    private GraphDiff(Graph old, Graph now) {
        this.old = old;
        this.now = now;
        both = new Graph(
                now.roots(),
                Stream.concat(old.nodes().stream(), now.nodes().stream()).toList(),
                Stream.concat(old.edges().stream(), now.edges().stream()).toList());
        Map<Edge.Ends, Edge> before = old.edges().stream().collect(Collectors.toMap(Edge::ends, edge -> edge));
        Map<Edge.Ends, Edge> after = now.edges().stream().collect(Collectors.toMap(Edge::ends, edge -> edge));
        for (Edge edge : both.edges()) {
            Change change = new Change(
                    edge.from(),
                    edge.to(),
                    edge.kind(),
                    Optional.ofNullable(before.get(edge.ends())),
                    Optional.ofNullable(after.get(edge.ends())));
            if (!change.before()
                    .map(one -> state(old, one))
                    .equals(change.after().map(one -> state(now, one)))) {
                changes.put(edge.ends(), change);
            }
        }
    }

    /** If each graph has one root, both roots are treated as the same service, even if their names differ. */
    public static GraphDiff between(Graph old, Graph now) {
        boolean isRenamed = old.roots().size() == 1
                && now.roots().size() == 1
                && old.node(now.roots().get(0)).isEmpty();
        return new GraphDiff(
                isRenamed ? renamed(old, old.roots().get(0), now.roots().get(0)) : old, now);
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    public List<Change> changes() {
        return List.copyOf(changes.values());
    }

    /** Draws a tree with only the branches that lead to a change. */
    public String tree() {
        Set<String> leading = Walk.from(
                        changes.values().stream().map(Change::from).toList(), both::to, Edge::from)
                .keySet();
        return Tree.draw(
                Tree.starts(both).stream().filter(leading::contains).toList(),
                name -> now.node(name).orElseGet(() -> old.get(name)).toString(),
                name -> both.from(name).stream()
                        .filter(edge -> changes.containsKey(edge.ends()) || leading.contains(edge.to()))
                        .map(edge -> new Tree.Branch(edge.to(), label(edge)))
                        .toList());
    }

    public ArrayNode json() {
        ArrayNode json = Json.array();
        for (Change change : changes.values()) {
            json.addObject()
                    .put("change", change.how())
                    .put("from", change.from())
                    .put("to", change.to())
                    .put("kind", StoredFixture.word(change.kind()))
                    .put("before", change.before().map(edge -> state(old, edge)).orElse(null))
                    .put("after", change.after().map(edge -> state(now, edge)).orElse(null));
        }
        return json;
    }

    private String label(Edge edge) {
        Change change = changes.get(edge.ends());
        return change == null
                ? GraphText.target(now, edge)
                : change.how() + ": "
                        + Stream.concat(
                                        change.before().map(one -> state(old, one)).stream(),
                                        change.after().map(one -> state(now, one)).stream())
                                .collect(Collectors.joining(" -> "));
    }

    /** Describes everything about an edge that counts as a change. The number of fixtures does not count. */
    private static String state(Graph graph, Edge edge) {
        List<String> words = new ArrayList<>(GraphText.terms(edge));
        if (edge.isUsed()) {
            words.add("used");
        }
        if (!edge.isResolved()) {
            words.add("unresolved");
        }
        return GraphText.target(graph, edge) + " [" + String.join(", ", words) + "]";
    }

    private static Graph renamed(Graph graph, String from, String to) {
        UnaryOperator<String> name = any -> any.equals(from) ? to : any;
        return new Graph(
                List.of(to),
                graph.nodes().stream()
                        .map(node -> new Node(
                                name.apply(node.name()),
                                node.versions(),
                                node.owner(),
                                node.source(),
                                node.hasManifest()))
                        .toList(),
                graph.edges().stream()
                        .map(edge -> new Edge(
                                name.apply(edge.from()),
                                name.apply(edge.to()),
                                edge.kind(),
                                edge.isDeclared(),
                                edge.isRequired(),
                                edge.ranges(),
                                edge.fixtures(),
                                edge.found(),
                                edge.problem()))
                        .toList());
    }
}
