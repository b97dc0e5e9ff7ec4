package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.BlastRadius;
import dev.parley.analysis.internal.graph.Edge;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Selects the services for the graph page, and limits them to what one drawing can show. */
final class Focus {
    static final int MOST_BOXES = 40;
    static final int MOST_ARROWS = 80;

    private Focus() {}

    /**
     * Returns a service, its dependencies and the services that it affects, nearest first. If an owner is given, the
     * other services are limited to that owner's.
     */
    static List<String> around(Graph graph, String service, List<BlastRadius.Hit> hits, Optional<String> owner) {
        Stream<String> others = Stream.of(
                        hits.stream().filter(hit -> hit.distance() == 1).map(BlastRadius.Hit::service),
                        graph.from(service).stream().map(Edge::to),
                        hits.stream().map(BlastRadius.Hit::service))
                .flatMap(Function.identity());
        return Stream.concat(Stream.of(service), others.filter(name -> isOwned(graph.get(name), owner)))
                .distinct()
                .toList();
    }

    /** Returns the services of an owner, or all services. Those with the most dependents come first. */
    static List<String> owned(Graph graph, Optional<String> owner) {
        return graph.nodes().stream()
                .filter(node -> isOwned(node, owner))
                .map(Node::name)
                .sorted(Comparator.comparingInt(name -> -graph.to(name).size()))
                .toList();
    }

    /** Returns the given services, followed by their direct neighbours. */
    static List<String> withNeighbours(Graph graph, List<String> services) {
        return Stream.concat(services.stream(), services.stream().flatMap(name -> neighbours(graph, name)))
                .distinct()
                .toList();
    }

    /** Returns as many of the first services as fit in a drawing, with all edges between them. */
    static Graph drawable(Graph graph, List<String> services) {
        Set<String> chosen = new HashSet<>();
        long arrows = 0;
        for (String name : services) {
            arrows += neighbours(graph, name).filter(chosen::contains).count();
            if (chosen.size() == MOST_BOXES || arrows > MOST_ARROWS) {
                break;
            }
            chosen.add(name);
        }
        return graph.among(chosen);
    }

    static boolean isOwned(Node node, Optional<String> owner) {
        return owner.map(node.owner()::equals).orElse(true);
    }

    private static Stream<String> neighbours(Graph graph, String name) {
        return Stream.concat(
                graph.from(name).stream().map(Edge::to), graph.to(name).stream().map(Edge::from));
    }
}
