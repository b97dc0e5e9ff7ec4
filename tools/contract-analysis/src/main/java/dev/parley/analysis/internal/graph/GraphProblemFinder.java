package dev.parley.analysis.internal.graph;

import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.ServiceRequirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the problems of a service graph. Only something that a manifest requires can cause an error. */
public final class GraphProblemFinder {
    private static final int MAX_ITEMS_SHOWN = 12;

    private GraphProblemFinder() {}

    /** Returns errors before warnings. */
    public static List<GraphProblem> find(ServiceGraph graph) {
        List<GraphProblem> problems = new ArrayList<>(cycles(graph));
        graph.nodes().forEach(node -> conflict(node.name(), graph).ifPresent(problems::add));
        graph.edges().stream()
                .filter(edge -> !edge.isResolved())
                .map(GraphProblemFinder::unresolved)
                .forEach(problems::add);
        graph.edges().stream()
                .filter(graph::isUndeclared)
                .map(GraphProblemFinder::undeclared)
                .forEach(problems::add);
        graph.edges().stream()
                .filter(edge -> edge.isDependency() && !edge.isUsed())
                .map(GraphProblemFinder::unused)
                .forEach(problems::add);
        problems.sort(Comparator.comparing(problem -> !problem.isError()));
        return problems;
    }

    private static List<GraphProblem> cycles(ServiceGraph graph) {
        List<GraphProblem> problems = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (DependencyCycleFinder.Cycle cycle :
                DependencyCycleFinder.find(graph, edge -> edge.isDependency() && edge.isRequired())) {
            reported.addAll(cycle.members());
            problems.add(cycle(
                    cycle,
                    true,
                    "Required dependencies",
                    "None of them can start first. Remove one, or make it optional."));
        }
        for (DependencyCycleFinder.Cycle cycle : DependencyCycleFinder.find(graph, DependencyEdge::isDependency)) {
            if (!reported.containsAll(cycle.members())) {
                problems.add(cycle(
                        cycle,
                        false,
                        "Dependencies",
                        "For their first deployment, ask `parley can-i-deploy` about them together."));
            }
        }
        for (ServiceRequirement.Kind kind :
                List.of(ServiceRequirement.Kind.POLICY, ServiceRequirement.Kind.CONFIGURATION)) {
            DependencyCycleFinder.find(graph, edge -> edge.kind() == kind)
                    .forEach(cycle -> problems.add(
                            cycle(cycle, true, "References to a " + EnumNames.of(kind), "Remove one of them.")));
        }
        return problems;
    }

    private static GraphProblem cycle(
            DependencyCycleFinder.Cycle cycle, boolean isError, String subject, String nextStep) {
        int others = cycle.members().size() - (cycle.path().size() - 1);
        return new GraphProblem(
                "cycle",
                isError,
                cycle.members(),
                subject + " form a cycle: " + joinAbbreviated(cycle.path(), " -> ")
                        + (others == 0 ? "." : ", and " + others + " more are part of it."),
                nextStep);
    }

    private static Optional<GraphProblem> conflict(String service, ServiceGraph graph) {
        List<DependencyEdge> incoming = graph.edgesTo(service).stream()
                .filter(edge -> edge.isDependency() && !edge.resolvedVersions().isEmpty())
                .toList();
        List<DependencyEdge> unsatisfied = incoming.stream()
                .filter(edge -> !edge.resolvedVersions().stream().allMatch(version -> satisfiesRanges(edge, version)))
                .toList();
        if (!unsatisfied.isEmpty()) {
            return Optional.of(conflict(
                    service,
                    unsatisfied,
                    unsatisfied.stream().anyMatch(DependencyEdge::isRequired),
                    service + " is not within a declared range: ",
                    "Change the range, or use a semantic version of " + service + " that lies in it."
                            + (hasPreRelease(unsatisfied) ? " " + VersionRange.PRE_RELEASE_HINT : "")));
        }
        if (incoming.stream()
                .allMatch(edge -> edge.resolvedVersions().equals(incoming.get(0).resolvedVersions()))) {
            return Optional.empty();
        }
        Optional<String> common = incoming.stream()
                .flatMap(edge -> edge.resolvedVersions().stream())
                .distinct()
                .filter(version ->
                        incoming.stream().allMatch(edge -> !edge.isRequired() || satisfiesRanges(edge, version)))
                .findFirst();
        return Optional.of(conflict(
                service,
                incoming,
                common.isEmpty(),
                service + " is needed in several versions: ",
                common.map(version -> "Refer to one of them: " + version + " suits all that require it.")
                        .orElse("None of them suits all. Make the ranges overlap.")));
    }

    private static GraphProblem conflict(
            String service, List<DependencyEdge> edges, boolean isError, String start, String nextStep) {
        List<String> requirements = edges.stream()
                .map(edge -> edge.from()
                        + (edge.ranges().isEmpty() ? "" : " asks for " + String.join(" and ", edge.ranges()) + " and")
                        + " gets " + String.join(", ", edge.resolvedVersions()))
                .toList();
        return new GraphProblem(
                "conflict",
                isError,
                Stream.concat(Stream.of(service), edges.stream().map(DependencyEdge::from))
                        .toList(),
                start + joinAbbreviated(requirements, "; ") + ".",
                nextStep);
    }

    private static boolean hasPreRelease(List<DependencyEdge> edges) {
        return edges.stream()
                .flatMap(edge -> edge.resolvedVersions().stream())
                .anyMatch(version ->
                        SemVer.parse(version).filter(SemVer::isPreRelease).isPresent());
    }

    private static boolean satisfiesRanges(DependencyEdge edge, String version) {
        return edge.ranges().stream()
                .allMatch(range -> VersionRange.isInRange(range, version).orElse(false));
    }

    private static GraphProblem unresolved(DependencyEdge edge) {
        return edgeProblem(
                edge,
                "unresolved",
                edge.isRequired(),
                "The " + EnumNames.of(edge.kind()) + " " + edge.to() + " of " + edge.from() + " is not resolved: "
                        + edge.problem(),
                edge.isDeclared()
                        ? "Publish or deploy it, or fix the reference to it."
                        : "Run `parley record-deployment` once it is there.");
    }

    private static GraphProblem undeclared(DependencyEdge edge) {
        return edgeProblem(
                edge,
                "undeclared",
                false,
                edge.from() + " uses " + edge.to() + " in " + Text.count(edge.fixtures(), "fixture")
                        + ", and does not declare it.",
                "Add it to the dependencies in the manifest of " + edge.from() + ".");
    }

    private static GraphProblem unused(DependencyEdge edge) {
        return edgeProblem(
                edge,
                "unused",
                false,
                edge.from() + " declares " + edge.to() + ", and no fixture shows it in use.",
                "If it is called over HTTP, test that against a mock. If it is not needed, remove it.");
    }

    private static GraphProblem edgeProblem(
            DependencyEdge edge, String code, boolean isError, String message, String nextStep) {
        return new GraphProblem(code, isError, List.of(edge.from(), edge.to()), message, nextStep);
    }

    private static String joinAbbreviated(List<String> items, String separator) {
        return items.size() <= MAX_ITEMS_SHOWN
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, MAX_ITEMS_SHOWN - 2)) + separator + "("
                        + (items.size() - MAX_ITEMS_SHOWN + 1) + " more)" + separator + items.get(items.size() - 1);
    }
}
