package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.ServiceRequirement;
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
    public record AffectedService(
            String service, int distance, String via, ServiceRequirement.Kind kind, boolean isRequired) {}

    /**
     * Returns the service's dependents, nearest first, and then the services that use its policy or configuration. The
     * dependents of that second group are not affected.
     */
    public static List<AffectedService> of(ServiceGraph graph, String service) {
        graph.get(service);
        Set<String> required = searchDependents(graph, service, edge -> edge.isDependency() && !edge.isOptional())
                .keySet();
        Map<String, AffectedService> affected = new LinkedHashMap<>();
        for (boolean isDependency : List.of(true, false)) {
            searchDependents(graph, service, edge -> edge.isDependency() == isDependency)
                    .forEach((name, visit) -> {
                        DependencyEdge edge = visit.edge();
                        if (edge != null) {
                            affected.putIfAbsent(
                                    name,
                                    new AffectedService(
                                            name,
                                            visit.distance(),
                                            edge.to(),
                                            edge.kind(),
                                            !isDependency || required.contains(name)));
                        }
                    });
        }
        return List.copyOf(affected.values());
    }

    /** Returns the service, the affected services and the edges between them. */
    public static ServiceGraph subgraph(ServiceGraph graph, String service) {
        return graph.subgraph(
                Stream.concat(Stream.of(service), of(graph, service).stream().map(AffectedService::service))
                        .collect(Collectors.toSet()));
    }

    private static Map<String, BreadthFirstSearch.Visit> searchDependents(
            ServiceGraph graph, String service, Predicate<DependencyEdge> isFollowed) {
        return BreadthFirstSearch.from(
                List.of(service),
                name -> graph.edgesTo(name).stream().filter(isFollowed).toList(),
                DependencyEdge::from);
    }
}
