package dev.parley.analysis.internal.graph;

import dev.parley.internal.version.ServiceRequirement;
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
        ServiceRequirement.Kind kind,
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
    record Key(String from, String to, ServiceRequirement.Kind kind) {}

    public static DependencyEdge declared(
            String from, ServiceRequirement requirement, List<String> resolvedVersions, String problem) {
        return new DependencyEdge(
                from,
                requirement.service(),
                requirement.kind(),
                true,
                requirement.isRequired(),
                requirement.range().isEmpty() ? List.of() : List.of(requirement.range()),
                0,
                resolvedVersions,
                problem);
    }

    public static DependencyEdge used(String from, String to, int fixtures, String problem) {
        return new DependencyEdge(
                from, to, ServiceRequirement.Kind.DEPENDENCY, false, false, List.of(), fixtures, List.of(), problem);
    }

    public boolean isUsed() {
        return fixtures > 0;
    }

    public boolean isResolved() {
        return problem.isEmpty();
    }

    public boolean isDependency() {
        return kind == ServiceRequirement.Kind.DEPENDENCY;
    }

    /** Only a manifest can declare a dependency optional. */
    public boolean isOptional() {
        return isDeclared && !isRequired;
    }

    Key key() {
        return new Key(from, to, kind);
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
