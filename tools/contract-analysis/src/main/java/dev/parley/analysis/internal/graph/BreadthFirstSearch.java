package dev.parley.analysis.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A breadth-first search over a service graph. */
final class BreadthFirstSearch {
    private BreadthFirstSearch() {}

    /** How a service was first reached. The edge is null for a start. */
    record Visit(int distance, @Nullable DependencyEdge edge) {}

    /** Returns the starts and the services that they lead to, nearest first. */
    static Map<String, Visit> forward(ServiceGraph graph, List<String> starts, Predicate<DependencyEdge> isFollowed) {
        return search(starts, graph::edgesFrom, isFollowed, DependencyEdge::to);
    }

    /** Returns the starts and the services that lead to them, nearest first. */
    static Map<String, Visit> backward(ServiceGraph graph, List<String> starts, Predicate<DependencyEdge> isFollowed) {
        return search(starts, graph::edgesTo, isFollowed, DependencyEdge::from);
    }

    private static Map<String, Visit> search(
            List<String> starts,
            Function<String, List<DependencyEdge>> edges,
            Predicate<DependencyEdge> isFollowed,
            Function<DependencyEdge, String> next) {
        Map<String, Visit> reached = new LinkedHashMap<>();
        starts.forEach(start -> reached.put(start, new Visit(0, null)));
        Deque<String> queue = new ArrayDeque<>(reached.keySet());
        for (String name = queue.poll(); name != null; name = queue.poll()) {
            int distance = requireNonNull(reached.get(name)).distance() + 1;
            for (DependencyEdge edge : edges.apply(name)) {
                if (isFollowed.test(edge) && reached.putIfAbsent(next.apply(edge), new Visit(distance, edge)) == null) {
                    queue.add(next.apply(edge));
                }
            }
        }
        return reached;
    }
}
