package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.Need;
import java.util.Comparator;
import java.util.List;

/**
 * One kind of dependency from one service to another.
 *
 * @param isDeclared whether a manifest declares it
 * @param ranges the declared version ranges, all of which must be satisfied
 * @param fixtures the number of fixtures that use it
 * @param resolvedVersions the target's versions, in the form that ranges are checked against
 * @param problem why the target could not be resolved; empty if it was resolved
 */
public record Edge(
        String from,
        String to,
        Need.Kind kind,
        boolean isDeclared,
        boolean isRequired,
        List<String> ranges,
        int fixtures,
        List<String> found,
        String problem) {
    static final Comparator<Edge> ORDER =
            Comparator.comparing(Edge::from).thenComparing(Edge::kind).thenComparing(Edge::to);

    /** The identity of an edge. */
    record Ends(String from, String to, Need.Kind kind) {}

    public static Edge declared(String from, Need need, List<String> found, String problem) {
        return new Edge(
                from,
                need.service(),
                need.kind(),
                true,
                need.isRequired(),
                need.range().isEmpty() ? List.of() : List.of(need.range()),
                0,
                found,
                problem);
    }

    public static Edge used(String from, String to, int fixtures, String problem) {
        return new Edge(from, to, Need.Kind.DEPENDENCY, false, false, List.of(), fixtures, List.of(), problem);
    }

    public boolean isUsed() {
        return fixtures > 0;
    }

    public boolean isResolved() {
        return problem.isEmpty();
    }

    public boolean isDependency() {
        return kind == Need.Kind.DEPENDENCY;
    }

    /** Only a manifest can declare a dependency optional. */
    public boolean isOptional() {
        return isDeclared && !isRequired;
    }

    Ends ends() {
        return new Ends(from, to, kind);
    }

    /** Merges two edges that have the same key. */
    Edge and(Edge other) {
        return new Edge(
                from,
                to,
                kind,
                isDeclared || other.isDeclared,
                isRequired || other.isRequired,
                Graph.union(ranges, other.ranges),
                Math.max(fixtures, other.fixtures),
                Graph.union(found, other.found),
                isResolved() ? other.problem : problem);
    }
}
