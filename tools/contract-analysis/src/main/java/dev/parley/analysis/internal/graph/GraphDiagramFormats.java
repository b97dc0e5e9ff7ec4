package dev.parley.analysis.internal.graph;

import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Formats a service graph as Mermaid or Graphviz DOT. Node ids are numbers, so no name is parsed as syntax. */
public final class GraphDiagramFormats {
    private GraphDiagramFormats() {}

    public static String mermaid(ServiceGraph graph) {
        Map<String, String> ids = nodeIds(graph);
        StringJoiner text = new StringJoiner("\n  ").add("flowchart LR");
        for (ServiceNode node : graph.nodes()) {
            text.add(ids.get(node.name()) + "[" + mermaid(node.toString()) + "]"
                    + (node.source() == ServiceNode.Source.MISSING ? ":::missing" : ""));
        }
        for (DependencyEdge edge : graph.edges()) {
            text.add(ids.get(edge.from()) + (edge.isDependency() ? " -->|" : " -.->|")
                    + mermaid(ServiceGraphText.label(graph, edge)) + "| " + ids.get(edge.to()));
        }
        return text.add("classDef missing stroke-dasharray: 4 4").toString();
    }

    public static String dot(ServiceGraph graph) {
        Map<String, String> ids = nodeIds(graph);
        StringJoiner text = new StringJoiner("\n  ", "", "\n}")
                .add("digraph services {")
                .add("rankdir=LR;")
                .add("node [shape=box];");
        for (ServiceNode node : graph.nodes()) {
            text.add(ids.get(node.name()) + dot(node.toString(), node.source() == ServiceNode.Source.MISSING));
        }
        for (DependencyEdge edge : graph.edges()) {
            text.add(ids.get(edge.from()) + " -> " + ids.get(edge.to())
                    + dot(ServiceGraphText.label(graph, edge), !edge.isDependency()));
        }
        return text.toString();
    }

    /** Mermaid interprets HTML and Markdown even in quotes, so all but the simplest characters become entities. */
    private static String mermaid(String label) {
        return Text.oneLine(label)
                .codePoints()
                .mapToObj(c ->
                        Character.isLetterOrDigit(c) || " .,-/".indexOf(c) >= 0 ? Character.toString(c) : "#" + c + ";")
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static String dot(String label, boolean isDashed) {
        String escaped = Text.oneLine(label).replace("\\", "\\\\").replace("\"", "\\\"");
        return " [label=\"" + escaped.replace("&", "&amp;") + "\"" + (isDashed ? ", style=dashed" : "") + "];";
    }

    private static Map<String, String> nodeIds(ServiceGraph graph) {
        Map<String, String> ids = new HashMap<>();
        graph.nodes().forEach(node -> ids.put(node.name(), "n" + ids.size()));
        return ids;
    }
}
