package dev.parley.analysis.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds the strongly connected components of a service graph, with Kosaraju's algorithm and without recursion. */
public final class Cycles {
    private Cycles() {}

    /**
     * Services that can all reach each other. There may be very many cycles among them, so one represents all.
     *
     * @param path a shortest path from the first member back to itself
     */
    public record Cycle(List<String> members, List<String> path) {}

    private record Visit(String name, Iterator<Edge> rest) {}

    /** Follows only the edges that match the predicate. */
    public static List<Cycle> of(Graph graph, Predicate<Edge> isFollowed) {
        Set<String> placed = new HashSet<>();
        List<Cycle> cycles = new ArrayList<>();
        for (String start : lastFinishedFirst(graph, isFollowed)) {
            if (!placed.contains(start)) {
                Set<String> knot = Walk.from(
                                List.of(start),
                                name -> graph.to(name).stream()
                                        .filter(edge -> isFollowed.test(edge) && !placed.contains(edge.from()))
                                        .toList(),
                                Edge::from)
                        .keySet();
                placed.addAll(knot);
                cycle(graph, knot, edge -> isFollowed.test(edge) && knot.contains(edge.to()))
                        .ifPresent(cycles::add);
            }
        }
        cycles.sort(Comparator.comparing(cycle -> cycle.members().get(0)));
        return cycles;
    }

    /** Each service comes before all services that it can reach, unless they can also reach it. */
    static Deque<String> lastFinishedFirst(Graph graph, Predicate<Edge> isFollowed) {
        Deque<String> finished = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        Deque<Visit> open = new ArrayDeque<>();
        for (Node node : graph.nodes()) {
            if (seen.add(node.name())) {
                open.push(new Visit(node.name(), graph.from(node.name()).iterator()));
            }
            while (!open.isEmpty()) {
                if (!open.getFirst().rest().hasNext()) {
                    finished.push(open.pop().name());
                    continue;
                }
                Edge edge = open.getFirst().rest().next();
                if (isFollowed.test(edge) && seen.add(edge.to())) {
                    open.push(new Visit(edge.to(), graph.from(edge.to()).iterator()));
                }
            }
        }
        return finished;
    }

    private static Optional<Cycle> cycle(Graph graph, Set<String> knot, Predicate<Edge> isInside) {
        String first = Collections.min(knot);
        Function<String, List<Edge>> inside =
                name -> graph.from(name).stream().filter(isInside).toList();
        Map<String, Walk.Arrival> reached = Walk.from(List.of(first), inside, Edge::to);
        return reached.keySet().stream()
                .flatMap(name -> inside.apply(name).stream())
                .filter(edge -> edge.to().equals(first))
                .findFirst()
                .map(closing -> {
                    Deque<String> path = new ArrayDeque<>(List.of(first));
                    for (Edge edge = closing;
                            edge != null;
                            edge = requireNonNull(reached.get(edge.from())).edge()) {
                        path.push(edge.from());
                    }
                    return new Cycle(knot.stream().sorted().toList(), List.copyOf(path));
                });
    }
}
