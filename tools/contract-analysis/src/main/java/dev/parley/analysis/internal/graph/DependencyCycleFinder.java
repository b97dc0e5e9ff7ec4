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
public final class DependencyCycleFinder {
    private DependencyCycleFinder() {}

    /**
     * Services that can all reach each other. There may be very many cycles among them, so one represents all.
     *
     * @param path a shortest path from the first member back to itself
     */
    public record Cycle(List<String> members, List<String> path) {}

    private record Visit(String name, Iterator<DependencyEdge> rest) {}

    /** Follows only the edges that match the predicate. */
    public static List<Cycle> find(ServiceGraph graph, Predicate<DependencyEdge> isFollowed) {
        Set<String> assigned = new HashSet<>();
        List<Cycle> cycles = new ArrayList<>();
        for (String start : reversePostOrder(graph, isFollowed)) {
            if (!assigned.contains(start)) {
                Set<String> component = BreadthFirstSearch.from(
                                List.of(start),
                                name -> graph.edgesTo(name).stream()
                                        .filter(edge -> isFollowed.test(edge) && !assigned.contains(edge.from()))
                                        .toList(),
                                DependencyEdge::from)
                        .keySet();
                assigned.addAll(component);
                shortestCycle(graph, component, edge -> isFollowed.test(edge) && component.contains(edge.to()))
                        .ifPresent(cycles::add);
            }
        }
        cycles.sort(Comparator.comparing(cycle -> cycle.members().get(0)));
        return cycles;
    }

    /** Each service comes before all services that it can reach, unless they can also reach it. */
    static Deque<String> reversePostOrder(ServiceGraph graph, Predicate<DependencyEdge> isFollowed) {
        Deque<String> finished = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        Deque<Visit> stack = new ArrayDeque<>();
        for (ServiceNode node : graph.nodes()) {
            if (seen.add(node.name())) {
                stack.push(new Visit(node.name(), graph.edgesFrom(node.name()).iterator()));
            }
            while (!stack.isEmpty()) {
                if (!stack.getFirst().rest().hasNext()) {
                    finished.push(stack.pop().name());
                    continue;
                }
                DependencyEdge edge = stack.getFirst().rest().next();
                if (isFollowed.test(edge) && seen.add(edge.to())) {
                    stack.push(new Visit(edge.to(), graph.edgesFrom(edge.to()).iterator()));
                }
            }
        }
        return finished;
    }

    private static Optional<Cycle> shortestCycle(
            ServiceGraph graph, Set<String> component, Predicate<DependencyEdge> isInside) {
        String first = Collections.min(component);
        Function<String, List<DependencyEdge>> inside =
                name -> graph.edgesFrom(name).stream().filter(isInside).toList();
        Map<String, BreadthFirstSearch.Visit> reached =
                BreadthFirstSearch.from(List.of(first), inside, DependencyEdge::to);
        return reached.keySet().stream()
                .flatMap(name -> inside.apply(name).stream())
                .filter(edge -> edge.to().equals(first))
                .findFirst()
                .map(closing -> {
                    Deque<String> path = new ArrayDeque<>(List.of(first));
                    for (DependencyEdge edge = closing;
                            edge != null;
                            edge = requireNonNull(reached.get(edge.from())).edge()) {
                        path.push(edge.from());
                    }
                    return new Cycle(component.stream().sorted().toList(), List.copyOf(path));
                });
    }
}
