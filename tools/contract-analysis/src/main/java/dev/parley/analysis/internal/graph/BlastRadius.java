package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.Need;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the services that are affected when a service fails or changes. */
public final class BlastRadius {
    private BlastRadius() {}

    /**
     * An affected service.
     *
     * @param via the next service on its shortest path to the cause
     * @param isRequired false if every path to the cause includes an optional dependency
     */
    public record Hit(String service, int distance, String via, Need.Kind kind, boolean isRequired) {}

    /**
     * Returns the service's dependents, nearest first, and then the services that use its policy or configuration. The
     * dependents of that second group are not affected.
     */
    public static List<Hit> of(Graph graph, String service) {
        graph.get(service);
        Set<String> required = back(graph, service, edge -> edge.isDependency() && !edge.isOptional())
                .keySet();
        Map<String, Hit> hits = new LinkedHashMap<>();
        for (boolean isDependency : List.of(true, false)) {
            back(graph, service, edge -> edge.isDependency() == isDependency).forEach((name, arrival) -> {
                Edge edge = arrival.edge();
                if (edge != null) {
                    hits.putIfAbsent(
                            name,
                            new Hit(
                                    name,
                                    arrival.distance(),
                                    edge.to(),
                                    edge.kind(),
                                    !isDependency || required.contains(name)));
                }
            });
        }
        return List.copyOf(hits.values());
    }

    /** Returns the service, the affected services and the edges between them. */
    public static Graph graph(Graph graph, String service) {
        return graph.among(
                Stream.concat(Stream.of(service), of(graph, service).stream().map(Hit::service))
                        .collect(Collectors.toSet()));
    }

    private static Map<String, Walk.Arrival> back(Graph graph, String service, Predicate<Edge> isFollowed) {
        return Walk.from(
                List.of(service),
                name -> graph.to(name).stream().filter(isFollowed).toList(),
                Edge::from);
    }
}
