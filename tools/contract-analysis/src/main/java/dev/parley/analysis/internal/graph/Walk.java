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
final class Walk {
    private Walk() {}

    /** How a service was first reached. The edge is null for a start. */
    record Arrival(int distance, @Nullable Edge edge) {}

    /** Returns the starts and all services reachable from them, nearest first. */
    static Map<String, Arrival> from(
            Collection<String> starts, Function<String, List<Edge>> edges, Function<Edge, String> farEnd) {
        Map<String, Arrival> reached = new LinkedHashMap<>();
        starts.forEach(start -> reached.put(start, new Arrival(0, null)));
        Deque<String> waiting = new ArrayDeque<>(reached.keySet());
        for (String name = waiting.poll(); name != null; name = waiting.poll()) {
            int distance = requireNonNull(reached.get(name)).distance() + 1;
            for (Edge edge : edges.apply(name)) {
                if (reached.putIfAbsent(farEnd.apply(edge), new Arrival(distance, edge)) == null) {
                    waiting.add(farEnd.apply(edge));
                }
            }
        }
        return reached;
    }
}
