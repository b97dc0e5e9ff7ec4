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
import java.util.function.Predicate;

/** Finds the strongly connected components of a service graph, with Kosaraju's algorithm and without recursion. */
final class DependencyCycleFinder {
    private DependencyCycleFinder() {}

    /**
     * Services that can all reach each other. There may be very many cycles among them, so one represents all.
     *
     * @param path a shortest path from the first member back to itself
     */
    record Cycle(List<String> members, List<String> path) {}

    private record StackFrame(String name, Iterator<DependencyEdge> rest) {}

    /** Follows only the edges that match the predicate. */
    static List<Cycle> find(ServiceGraph graph, Predicate<DependencyEdge> isFollowed) {
        Set<String> assigned = new HashSet<>();
        List<Cycle> cycles = new ArrayList<>();
        for (String start : reversePostOrder(graph, isFollowed)) {
            if (!assigned.contains(start)) {
                Predicate<DependencyEdge> isOpen = isFollowed.and(edge -> !assigned.contains(edge.from()));
                Set<String> component = BreadthFirstSearch.backward(graph, List.of(start), isOpen)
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
        Deque<StackFrame> stack = new ArrayDeque<>();
        for (ServiceNode node : graph.nodes()) {
            if (seen.add(node.name())) {
                stack.push(
                        new StackFrame(node.name(), graph.edgesFrom(node.name()).iterator()));
            }
            while (!stack.isEmpty()) {
                if (!stack.getFirst().rest().hasNext()) {
                    finished.push(stack.pop().name());
                    continue;
                }
                DependencyEdge edge = stack.getFirst().rest().next();
                if (isFollowed.test(edge) && seen.add(edge.to())) {
                    stack.push(
                            new StackFrame(edge.to(), graph.edgesFrom(edge.to()).iterator()));
                }
            }
        }
        return finished;
    }

    private static Optional<Cycle> shortestCycle(
            ServiceGraph graph, Set<String> component, Predicate<DependencyEdge> isInside) {
        String first = Collections.min(component);
        Map<String, BreadthFirstSearch.Visit> reached = BreadthFirstSearch.forward(graph, List.of(first), isInside);
        DependencyEdge last = reached.keySet().stream()
                .flatMap(name -> graph.edgesFrom(name).stream())
                .filter(edge -> isInside.test(edge) && edge.to().equals(first))
                .findFirst()
                .orElse(null);
        Deque<String> path = new ArrayDeque<>(List.of(first));
        while (last != null) {
            path.push(last.from());
            last = requireNonNull(reached.get(last.from())).edge();
        }
        return path.size() == 1
                ? Optional.empty()
                : Optional.of(new Cycle(component.stream().sorted().toList(), List.copyOf(path)));
    }
}
