package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.ServiceRequirement;
import dev.parley.internal.version.ServiceRequirement.Kind;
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
public record DependencyEdge(
        String from,
        String to,
        Kind kind,
        boolean isDeclared,
        boolean isRequired,
        List<String> ranges,
        int fixtures,
        List<String> resolvedVersions,
        String problem) {
    static final Comparator<DependencyEdge> ORDER = Comparator.comparing(DependencyEdge::from)
            .thenComparing(DependencyEdge::kind)
            .thenComparing(DependencyEdge::to);

    /** The identity of an edge. */
    record Key(String from, String to, Kind kind) {}

    public static DependencyEdge declared(
            String from, ServiceRequirement wanted, List<String> versions, String problem) {
        List<String> ranges = wanted.range().isEmpty() ? List.of() : List.of(wanted.range());
        return new DependencyEdge(
                from, wanted.service(), wanted.kind(), true, wanted.isRequired(), ranges, 0, versions, problem);
    }

    public static DependencyEdge used(String from, String to, int fixtures, String problem) {
        return new DependencyEdge(from, to, Kind.DEPENDENCY, false, false, List.of(), fixtures, List.of(), problem);
    }

    public boolean isUsed() {
        return fixtures > 0;
    }

    public boolean isResolved() {
        return problem.isEmpty();
    }

    public boolean isDependency() {
        return kind == Kind.DEPENDENCY;
    }

    /** Only a manifest can declare a dependency optional. */
    public boolean isOptional() {
        return isDeclared && !isRequired;
    }

    Key key() {
        return new Key(from, to, kind);
    }

    DependencyEdge withEnds(String source, String target) {
        return new DependencyEdge(
                source, target, kind, isDeclared, isRequired, ranges, fixtures, resolvedVersions, problem);
    }

    /** Merges two edges that have the same key. */
    DependencyEdge merge(DependencyEdge other) {
        return new DependencyEdge(
                from,
                to,
                kind,
                isDeclared || other.isDeclared,
                isRequired || other.isRequired,
                ServiceGraph.union(ranges, other.ranges),
                Math.max(fixtures, other.fixtures),
                ServiceGraph.union(resolvedVersions, other.resolvedVersions),
                isResolved() ? other.problem : problem);
    }
}
