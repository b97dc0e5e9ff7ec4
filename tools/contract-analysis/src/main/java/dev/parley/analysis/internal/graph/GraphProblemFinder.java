package dev.parley.analysis.internal.graph;

import dev.parley.analysis.internal.graph.DependencyCycleFinder.Cycle;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.ServiceRequirement.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the problems of a service graph. Only something that a manifest requires can cause an error. */
public final class GraphProblemFinder {
    private static final int MAX_ITEMS_SHOWN = 12;

    private final ServiceGraph graph;
    private final List<GraphProblem> problems = new ArrayList<>();

    private GraphProblemFinder(ServiceGraph graph) {
        this.graph = graph;
    }

    /** Returns errors before warnings. */
    public static List<GraphProblem> find(ServiceGraph graph) {
        GraphProblemFinder finder = new GraphProblemFinder(graph);
        finder.checkCycles();
        graph.nodes().forEach(node -> finder.checkVersions(node.name()));
        graph.edges().forEach(finder::checkResolved);
        graph.edges().forEach(finder::checkDeclared);
        graph.edges().forEach(finder::checkUsed);
        finder.problems.sort(Comparator.comparing(problem -> !problem.isError()));
        return finder.problems;
    }

    private void checkCycles() {
        Set<String> reported = new HashSet<>();
        for (Cycle cycle : DependencyCycleFinder.find(graph, edge -> edge.isDependency() && edge.isRequired())) {
            reported.addAll(cycle.members());
            add(cycle, true, "Required dependencies", "None of them can start first. Remove one, or make it optional.");
        }
        for (Cycle cycle : DependencyCycleFinder.find(graph, DependencyEdge::isDependency)) {
            if (!reported.containsAll(cycle.members())) {
                String next = "For their first deployment, ask `parley can-i-deploy` about them together.";
                add(cycle, false, "Dependencies", next);
            }
        }
        for (Kind kind : List.of(Kind.POLICY, Kind.CONFIGURATION)) {
            DependencyCycleFinder.find(graph, edge -> edge.kind() == kind)
                    .forEach(cycle -> add(cycle, true, "References to a " + EnumNames.of(kind), "Remove one of them."));
        }
    }

    private void add(Cycle cycle, boolean isError, String subject, String next) {
        int others = cycle.members().size() - (cycle.path().size() - 1);
        String message = subject + " form a cycle: " + joinAbbreviated(cycle.path(), " -> ")
                + (others == 0 ? "." : ", and " + others + " more are part of it.");
        problems.add(new GraphProblem("cycle", isError, cycle.members(), message, next));
    }

    private void checkVersions(String service) {
        List<DependencyEdge> incoming = graph.edgesTo(service).stream()
                .filter(edge -> edge.isDependency() && !edge.resolvedVersions().isEmpty())
                .toList();
        List<DependencyEdge> unsatisfied = incoming.stream()
                .filter(edge -> !edge.resolvedVersions().stream().allMatch(version -> isInRanges(edge, version)))
                .toList();
        if (!unsatisfied.isEmpty()) {
            boolean isError = unsatisfied.stream().anyMatch(DependencyEdge::isRequired);
            String next = "Change the range, or use a semantic version of " + service + " that lies in it."
                    + (hasPreRelease(unsatisfied) ? " " + VersionRange.PRE_RELEASE_HINT : "");
            addConflict(service, unsatisfied, isError, " is not within a declared range: ", next);
        } else if (incoming.stream()
                .anyMatch(
                        edge -> !edge.resolvedVersions().equals(incoming.get(0).resolvedVersions()))) {
            Optional<String> common = incoming.stream()
                    .flatMap(edge -> edge.resolvedVersions().stream())
                    .distinct()
                    .filter(one -> incoming.stream().allMatch(edge -> !edge.isRequired() || isInRanges(edge, one)))
                    .findFirst();
            String next = common.map(version -> "Refer to one of them: " + version + " suits all that require it.")
                    .orElse("None of them suits all. Make the ranges overlap.");
            addConflict(service, incoming, common.isEmpty(), " is needed in several versions: ", next);
        }
    }

    private void addConflict(String service, List<DependencyEdge> edges, boolean isError, String problem, String next) {
        List<String> services = new ArrayList<>(List.of(service));
        List<String> requirements = new ArrayList<>();
        for (DependencyEdge edge : edges) {
            services.add(edge.from());
            String ranges = edge.ranges().isEmpty() ? "" : " asks for " + String.join(" and ", edge.ranges()) + " and";
            requirements.add(edge.from() + ranges + " gets " + String.join(", ", edge.resolvedVersions()));
        }
        String message = service + problem + joinAbbreviated(requirements, "; ") + ".";
        problems.add(new GraphProblem("conflict", isError, services, message, next));
    }

    private static boolean hasPreRelease(List<DependencyEdge> edges) {
        return edges.stream()
                .flatMap(edge -> edge.resolvedVersions().stream())
                .flatMap(version -> SemVer.parse(version).stream())
                .anyMatch(SemVer::isPreRelease);
    }

    private static boolean isInRanges(DependencyEdge edge, String version) {
        return edge.ranges().stream()
                .allMatch(range -> VersionRange.isInRange(range, version).orElse(false));
    }

    private void checkResolved(DependencyEdge edge) {
        if (!edge.isResolved()) {
            String subject = "The " + EnumNames.of(edge.kind()) + " " + edge.to() + " of " + edge.from();
            String next = edge.isDeclared()
                    ? "Publish or deploy it, or fix the reference to it."
                    : "Run `parley record-deployment` once it is there.";
            add(edge, "unresolved", edge.isRequired(), subject + " is not resolved: " + edge.problem(), next);
        }
    }

    private void checkDeclared(DependencyEdge edge) {
        if (graph.isUndeclared(edge)) {
            String use = edge.from() + " uses " + edge.to() + " in " + Text.count(edge.fixtures(), "fixture");
            String next = "Add it to the dependencies in the manifest of " + edge.from() + ".";
            add(edge, "undeclared", false, use + ", and does not declare it.", next);
        }
    }

    private void checkUsed(DependencyEdge edge) {
        if (edge.isDependency() && !edge.isUsed()) {
            String message = edge.from() + " declares " + edge.to() + ", and no fixture shows it in use.";
            String next = "If it is called over HTTP, test that against a mock. If it is not needed, remove it.";
            add(edge, "unused", false, message, next);
        }
    }

    private void add(DependencyEdge edge, String code, boolean isError, String message, String next) {
        problems.add(new GraphProblem(code, isError, List.of(edge.from(), edge.to()), message, next));
    }

    private static String joinAbbreviated(List<String> items, String separator) {
        return items.size() <= MAX_ITEMS_SHOWN
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, MAX_ITEMS_SHOWN - 2)) + separator + "("
                        + (items.size() - MAX_ITEMS_SHOWN + 1) + " more)" + separator + items.get(items.size() - 1);
    }
}
