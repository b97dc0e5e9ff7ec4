package dev.parley.analysis.internal.graph;

import dev.parley.internal.text.Text;
import dev.parley.internal.version.ServiceRequirement;
import java.util.List;
import java.util.stream.Stream;

/** Small graphs, written as text. */
final class TestGraphs {
    private TestGraphs() {}

    /** {@code a>b} is a required dependency that is in use, {@code a?b} an optional one, and {@code a:b} a policy. */
    static ServiceGraph of(String text) {
        return of(Text.split(text, " ").stream().map(TestGraphs::edge).toList());
    }

    static ServiceGraph of(List<DependencyEdge> edges) {
        return new ServiceGraph(
                List.of(),
                edges.stream()
                        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                        .map(name -> new ServiceNode(name, List.of(), "", ServiceNode.Source.FOLDER, true))
                        .toList(),
                edges);
    }

    static DependencyEdge edge(String text) {
        String[] ends = text.split("[>?:]", -1);
        boolean isPolicy = text.contains(":");
        return new DependencyEdge(
                ends[0],
                ends[1],
                isPolicy ? ServiceRequirement.Kind.POLICY : ServiceRequirement.Kind.DEPENDENCY,
                true,
                !text.contains("?"),
                List.of(),
                isPolicy ? 0 : 1,
                List.of(),
                "");
    }

    static DependencyEdge withRange(String from, String to, String range, String found) {
        return new DependencyEdge(
                from, to, ServiceRequirement.Kind.DEPENDENCY, true, true, List.of(range), 1, List.of(found), "");
    }
}
