package dev.parley.analysis.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A breadth-first search over a service graph. */
final class BreadthFirstSearch {
    private BreadthFirstSearch() {}

    /** How a service was first reached. The edge is null for a start. */
    record Visit(int distance, @Nullable DependencyEdge edge) {}

    /** Returns the starts and all services reachable from them, nearest first. */
    static Map<String, Visit> from(
            Collection<String> starts,
            Function<String, List<DependencyEdge>> edges,
            Function<DependencyEdge, String> nextService) {
        Map<String, Visit> reached = new LinkedHashMap<>();
        starts.forEach(start -> reached.put(start, new Visit(0, null)));
        Deque<String> queue = new ArrayDeque<>(reached.keySet());
        for (String name = queue.poll(); name != null; name = queue.poll()) {
            int distance = requireNonNull(reached.get(name)).distance() + 1;
            for (DependencyEdge edge : edges.apply(name)) {
                if (reached.putIfAbsent(nextService.apply(edge), new Visit(distance, edge)) == null) {
                    queue.add(nextService.apply(edge));
                }
            }
        }
        return reached;
    }
}
