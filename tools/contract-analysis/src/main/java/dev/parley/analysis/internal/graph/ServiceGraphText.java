package dev.parley.analysis.internal.graph;

import dev.parley.analysis.internal.graph.TextTreeRenderer.Branch;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.ServiceRequirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Formats a service graph as text for people to read. */
public final class ServiceGraphText {
    private ServiceGraphText() {}

    public static String tree(ServiceGraph graph) {
        return TextTreeRenderer.render(
                TextTreeRenderer.startNodes(graph),
                name -> graph.get(name).toString(),
                name -> graph.edgesFrom(name).stream()
                        .map(edge -> new Branch(edge.to(), targetLabel(graph, edge) + "  [" + label(graph, edge) + "]"))
                        .toList());
    }

    /** Lists the problems, without repeating a next step, and then the counts. */
    public static String report(ServiceGraph graph, List<GraphProblem> problems) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < problems.size(); i++) {
            GraphProblem problem = problems.get(i);
            text.append(Text.oneLine(problem.level() + ": " + problem.message() + "  [" + problem.code() + "]"))
                    .append('\n');
            if (i + 1 == problems.size() || !problems.get(i + 1).nextStep().equals(problem.nextStep())) {
                text.append("  Next: ").append(Text.oneLine(problem.nextStep())).append('\n');
            }
        }
        long errors = problems.stream().filter(GraphProblem::isError).count();
        return text + (problems.isEmpty() ? "" : "\n")
                + Text.count(graph.nodes().size(), "service") + ", "
                + Text.count(graph.edges().size(), "edge") + ", " + Text.count(errors, "error") + ", "
                + Text.count(problems.size() - errors, "warning") + ".";
    }

    /** Draws a tree in which each service has the services that it affects as its children. */
    public static String blastRadius(ServiceGraph graph, String service) {
        List<BlastRadius.AffectedService> affected = BlastRadius.of(graph, service);
        Map<String, List<Branch>> children = new HashMap<>();
        for (BlastRadius.AffectedService dependent : affected) {
            ServiceNode node = graph.get(dependent.service());
            String suffix = dependent.kind() != ServiceRequirement.Kind.DEPENDENCY
                    ? "  [" + EnumNames.of(dependent.kind()) + "]"
                    : dependent.isRequired() ? "" : "  [optional]";
            String label = node + suffix + (node.owner().isEmpty() ? "" : "  owner: " + node.owner());
            children.computeIfAbsent(dependent.via(), none -> new ArrayList<>()).add(new Branch(node.name(), label));
        }
        String tree = TextTreeRenderer.render(
                List.of(service), name -> graph.get(name).toString(), name -> children.getOrDefault(name, List.of()));
        long direct = affected.stream().filter(one -> one.distance() == 1).count();
        return tree + "\n\n" + Text.oneLine(service) + " affects " + Text.count(affected.size(), "service") + ", "
                + direct + " directly.";
    }

    /** Returns the name of an edge's target, with the versions that the edge resolves to. */
    static String targetLabel(ServiceGraph graph, DependencyEdge edge) {
        if (!edge.resolvedVersions().isEmpty()) {
            return edge.to() + " " + String.join(", ", edge.resolvedVersions());
        }
        return edge.isResolved() ? graph.get(edge.to()).toString() : edge.to();
    }

    /** Returns a short description of an edge. */
    static String label(ServiceGraph graph, DependencyEdge edge) {
        List<String> labels = new ArrayList<>(declaredLabels(edge));
        if (edge.isUsed()) {
            labels.add(Text.count(edge.fixtures(), "fixture"));
        }
        if (graph.isUndeclared(edge)) {
            labels.add("not declared");
        }
        if (!edge.isResolved()) {
            labels.add("unresolved");
        }
        return String.join(", ", labels);
    }

    /** Returns what the manifest declares about an edge. */
    static List<String> declaredLabels(DependencyEdge edge) {
        if (!edge.isDependency()) {
            return List.of(EnumNames.of(edge.kind()));
        }
        String label = (edge.isRequired() ? "required " : "optional ") + String.join(" and ", edge.ranges());
        return edge.isDeclared() ? List.of(label.strip()) : List.of();
    }
}
