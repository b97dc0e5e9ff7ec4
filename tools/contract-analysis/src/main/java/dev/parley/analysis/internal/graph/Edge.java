package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.Need;
import java.util.Comparator;
import java.util.List;

/**
 * All that ties one service to another in one way.
 *
 * @param isDeclared whether a manifest names it
 * @param ranges those that are declared, all of which must hold
 * @param fixtures how many fixtures show it in use
 * @param found the versions that it leads to, as ranges see them
 * @param problem why it leads nowhere; empty if it does not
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

    /** What tells one edge from another. */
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

    /** Only a manifest can say that a service does without another. */
    public boolean isOptional() {
        return isDeclared && !isRequired;
    }

    Ends ends() {
        return new Ends(from, to, kind);
    }

    /** The same tie, seen twice. */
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
