package dev.parley.analysis.internal.graph;

import dev.parley.internal.text.Text;
import dev.parley.internal.version.Need;
import java.util.List;
import java.util.stream.Stream;

/** Small graphs, written as text. */
final class Sketch {
    private Sketch() {}

    /** {@code a>b} is a required dependency that is in use, {@code a?b} an optional one, and {@code a:b} a policy. */
    static Graph of(String text) {
        return of(Text.split(text, " ").stream().map(Sketch::edge).toList());
    }

    static Graph of(List<Edge> edges) {
        return new Graph(
                List.of(),
                edges.stream()
                        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                        .map(name -> new Node(name, List.of(), "", Node.Source.FOLDER, true))
                        .toList(),
                edges);
    }

    static Edge edge(String text) {
        String[] ends = text.split("[>?:]", -1);
        boolean isPolicy = text.contains(":");
        return new Edge(
                ends[0],
                ends[1],
                isPolicy ? Need.Kind.POLICY : Need.Kind.DEPENDENCY,
                true,
                !text.contains("?"),
                List.of(),
                isPolicy ? 0 : 1,
                List.of(),
                "");
    }

    static Edge asking(String from, String to, String range, String found) {
        return new Edge(from, to, Need.Kind.DEPENDENCY, true, true, List.of(range), 1, List.of(found), "");
    }
}
