package dev.parley.analysis.internal.graph;

import static dev.parley.analysis.internal.graph.BreadthFirstSearch.backward;

import dev.parley.analysis.internal.graph.BreadthFirstSearch.Visit;
import dev.parley.internal.version.ServiceRequirement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the services that are affected when a service fails or changes. */
public final class BlastRadius {
    private BlastRadius() {}

    /**
     * An affected service.
     *
     * @param via the next service on its shortest path to the cause
     * @param isRequired false if every path to the cause includes an optional dependency
     */
    public record AffectedService(
            String service, int distance, String via, ServiceRequirement.Kind kind, boolean isRequired) {}

    /**
     * Returns the service's dependents, nearest first, and then the services that use its policy or configuration. The
     * dependents of that second group are not affected.
     */
    public static List<AffectedService> of(ServiceGraph graph, String service) {
        graph.get(service);
        List<String> start = List.of(service);
        Map<String, Visit> required = backward(graph, start, edge -> edge.isDependency() && !edge.isOptional());
        Map<String, AffectedService> affected = new LinkedHashMap<>();
        for (boolean isDependency : List.of(true, false)) {
            backward(graph, start, edge -> edge.isDependency() == isDependency).forEach((name, visit) -> {
                DependencyEdge edge = visit.edge();
                if (edge != null) {
                    boolean isRequired = !isDependency || required.containsKey(name);
                    affected.putIfAbsent(
                            name, new AffectedService(name, visit.distance(), edge.to(), edge.kind(), isRequired));
                }
            });
        }
        return List.copyOf(affected.values());
    }

    /** Returns the service, the affected services and the edges between them. */
    public static ServiceGraph subgraph(ServiceGraph graph, String service) {
        Set<String> names = new HashSet<>(Set.of(service));
        of(graph, service).forEach(affected -> names.add(affected.service()));
        return graph.subgraph(names);
    }
}
