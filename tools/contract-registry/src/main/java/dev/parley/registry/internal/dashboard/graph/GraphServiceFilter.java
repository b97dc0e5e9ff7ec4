package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.BlastRadius.AffectedService;
import dev.parley.analysis.internal.graph.DependencyEdge;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceNode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Selects the services for the graph page, and limits them to what one drawing can show. */
final class GraphServiceFilter {
    static final int MAX_BOXES = 40;
    static final int MAX_ARROWS = 80;

    private GraphServiceFilter() {}

    /**
     * Returns a service, its dependencies and the services that it affects, nearest first. If an owner is given, the
     * other services are limited to that owner's.
     */
    static List<String> around(
            ServiceGraph graph, String service, List<AffectedService> affected, Optional<String> owner) {
        Set<String> names = new LinkedHashSet<>(List.of(service));
        affected.stream().filter(other -> other.distance() == 1).forEach(other -> names.add(other.service()));
        graph.edgesFrom(service).forEach(edge -> names.add(edge.to()));
        affected.forEach(other -> names.add(other.service()));
        names.removeIf(name -> !name.equals(service) && !isOwned(graph.get(name), owner));
        return List.copyOf(names);
    }

    /** Returns the services of an owner, or all services. Those with the most dependents come first. */
    static List<String> ownedBy(ServiceGraph graph, Optional<String> owner) {
        return graph.nodes().stream()
                .filter(node -> isOwned(node, owner))
                .map(ServiceNode::name)
                .sorted(Comparator.comparingInt(name -> -graph.edgesTo(name).size()))
                .toList();
    }

    /** Returns the given services, followed by their direct neighbours. */
    static List<String> withNeighbours(ServiceGraph graph, List<String> services) {
        return Stream.concat(services.stream(), services.stream().flatMap(name -> neighbours(graph, name)))
                .distinct()
                .toList();
    }

    /** Returns as many of the first services as fit in a drawing, with all edges between them. */
    static ServiceGraph drawableSubgraph(ServiceGraph graph, List<String> services) {
        Set<String> chosen = new HashSet<>();
        long arrows = 0;
        for (String name : services) {
            arrows += neighbours(graph, name).filter(chosen::contains).count();
            if (chosen.size() == MAX_BOXES || arrows > MAX_ARROWS) {
                break;
            }
            chosen.add(name);
        }
        return graph.subgraph(chosen);
    }

    private static boolean isOwned(ServiceNode node, Optional<String> owner) {
        return owner.map(node.owner()::equals).orElse(true);
    }

    private static Stream<String> neighbours(ServiceGraph graph, String name) {
        return Stream.concat(
                graph.edgesFrom(name).stream().map(DependencyEdge::to),
                graph.edgesTo(name).stream().map(DependencyEdge::from));
    }
}
