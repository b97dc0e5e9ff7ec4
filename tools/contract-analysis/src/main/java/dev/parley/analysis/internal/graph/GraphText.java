package dev.parley.analysis.internal.graph;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Need;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Formats a service graph as text for people to read. */
public final class GraphText {
    private GraphText() {}

    public static String tree(Graph graph) {
        return Tree.draw(
                Tree.starts(graph),
                name -> graph.get(name).toString(),
                name -> graph.from(name).stream()
                        .map(edge -> new Tree.Branch(edge.to(), target(graph, edge) + "  [" + label(graph, edge) + "]"))
                        .toList());
    }

    /** Lists the problems, without repeating a next step, and then the counts. */
    public static String report(Graph graph, List<Problem> problems) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < problems.size(); i++) {
            Problem problem = problems.get(i);
            text.append(Tree.oneLine(problem.level() + ": " + problem.message() + "  [" + problem.code() + "]"))
                    .append('\n');
            if (i + 1 == problems.size() || !problems.get(i + 1).next().equals(problem.next())) {
                text.append("  Next: ").append(Tree.oneLine(problem.next())).append('\n');
            }
        }
        long errors = problems.stream().filter(Problem::isError).count();
        return text + (problems.isEmpty() ? "" : "\n")
                + Text.count(graph.nodes().size(), "service") + ", "
                + Text.count(graph.edges().size(), "edge") + ", " + Text.count(errors, "error") + ", "
                + Text.count(problems.size() - errors, "warning") + ".";
    }

    /** Draws a tree in which each service has the services that it affects as its children. */
    public static String blastRadius(Graph graph, String service) {
        List<BlastRadius.Hit> hits = BlastRadius.of(graph, service);
        Map<String, List<Tree.Branch>> under = new HashMap<>();
        for (BlastRadius.Hit hit : hits) {
            Node node = graph.get(hit.service());
            String how = hit.kind() != Need.Kind.DEPENDENCY
                    ? "  [" + StoredFixture.word(hit.kind()) + "]"
                    : hit.isRequired() ? "" : "  [optional]";
            under.computeIfAbsent(hit.via(), none -> new ArrayList<>())
                    .add(new Tree.Branch(
                            hit.service(), node + how + (node.owner().isEmpty() ? "" : "  owner: " + node.owner())));
        }
        return Tree.draw(
                        List.of(service),
                        name -> graph.get(name).toString(),
                        name -> under.getOrDefault(name, List.of()))
                + "\n\n" + Tree.oneLine(service) + " affects " + Text.count(hits.size(), "service") + ", "
                + hits.stream().filter(hit -> hit.distance() == 1).count() + " directly.";
    }

    /** Returns the name of an edge's target, with the versions that the edge resolves to. */
    static String target(Graph graph, Edge edge) {
        if (!edge.found().isEmpty()) {
            return edge.to() + " " + String.join(", ", edge.found());
        }
        return edge.isResolved() ? graph.get(edge.to()).toString() : edge.to();
    }

    /** Returns a short description of an edge. */
    static String label(Graph graph, Edge edge) {
        List<String> words = new ArrayList<>(terms(edge));
        if (edge.isUsed()) {
            words.add(Text.count(edge.fixtures(), "fixture"));
        }
        if (graph.isUndeclared(edge)) {
            words.add("not declared");
        }
        if (!edge.isResolved()) {
            words.add("unresolved");
        }
        return String.join(", ", words);
    }

    /** Returns what the manifest declares about an edge. */
    static List<String> terms(Edge edge) {
        if (!edge.isDependency()) {
            return List.of(StoredFixture.word(edge.kind()));
        }
        return edge.isDeclared()
                ? List.of(
                        ((edge.isRequired() ? "required " : "optional ") + String.join(" and ", edge.ranges())).strip())
                : List.of();
    }
}
