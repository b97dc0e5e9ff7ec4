package dev.parley.analysis.internal.graph;

import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Need;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the problems of a service graph. Only something that a manifest requires can cause an error. */
public final class Problems {
    private static final int SHOWN = 12;

    private Problems() {}

    /** Returns errors before warnings. */
    public static List<Problem> of(Graph graph) {
        List<Problem> problems = new ArrayList<>(cycles(graph));
        graph.nodes().forEach(node -> conflict(node.name(), graph).ifPresent(problems::add));
        graph.edges().stream()
                .filter(edge -> !edge.isResolved())
                .map(Problems::unresolved)
                .forEach(problems::add);
        graph.edges().stream()
                .filter(graph::isUndeclared)
                .map(Problems::undeclared)
                .forEach(problems::add);
        graph.edges().stream()
                .filter(edge -> edge.isDependency() && !edge.isUsed())
                .map(Problems::unused)
                .forEach(problems::add);
        problems.sort(Comparator.comparing(problem -> !problem.isError()));
        return problems;
    }

    private static List<Problem> cycles(Graph graph) {
        List<Problem> problems = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (Cycles.Cycle cycle : Cycles.of(graph, edge -> edge.isDependency() && edge.isRequired())) {
            reported.addAll(cycle.members());
            problems.add(cycle(
                    cycle,
                    true,
                    "Required dependencies",
                    "None of them can start first. Remove one, or make it optional."));
        }
        for (Cycles.Cycle cycle : Cycles.of(graph, Edge::isDependency)) {
            if (!reported.containsAll(cycle.members())) {
                problems.add(cycle(
                        cycle,
                        false,
                        "Dependencies",
                        "For their first deployment, ask `parley can-i-deploy` about them together."));
            }
        }
        for (Need.Kind kind : List.of(Need.Kind.POLICY, Need.Kind.CONFIGURATION)) {
            Cycles.of(graph, edge -> edge.kind() == kind)
                    .forEach(cycle -> problems.add(
                            cycle(cycle, true, "References to a " + StoredFixture.word(kind), "Remove one of them.")));
        }
        return problems;
    }

    private static Problem cycle(Cycles.Cycle cycle, boolean isError, String what, String next) {
        int others = cycle.members().size() - (cycle.path().size() - 1);
        return new Problem(
                "cycle",
                isError,
                cycle.members(),
                what + " form a cycle: " + some(cycle.path(), " -> ")
                        + (others == 0 ? "." : ", and " + others + " more are part of it."),
                next);
    }

    private static Optional<Problem> conflict(String service, Graph graph) {
        List<Edge> asking = graph.to(service).stream()
                .filter(edge -> edge.isDependency() && !edge.found().isEmpty())
                .toList();
        List<Edge> unmet = asking.stream()
                .filter(edge -> !edge.found().stream().allMatch(version -> admits(edge, version)))
                .toList();
        if (!unmet.isEmpty()) {
            return Optional.of(conflict(
                    service,
                    unmet,
                    unmet.stream().anyMatch(Edge::isRequired),
                    service + " is not within a declared range: ",
                    "Change the range, or use a semantic version of " + service + " that lies in it."
                            + (hasPreRelease(unmet) ? " " + VersionRange.PRE_RELEASES : "")));
        }
        if (asking.stream().allMatch(edge -> edge.found().equals(asking.get(0).found()))) {
            return Optional.empty();
        }
        Optional<String> common = asking.stream()
                .flatMap(edge -> edge.found().stream())
                .distinct()
                .filter(version -> asking.stream().allMatch(edge -> !edge.isRequired() || admits(edge, version)))
                .findFirst();
        return Optional.of(conflict(
                service,
                asking,
                common.isEmpty(),
                service + " is needed in several versions: ",
                common.map(version -> "Refer to one of them: " + version + " suits all that require it.")
                        .orElse("None of them suits all. Make the ranges overlap.")));
    }

    private static Problem conflict(String service, List<Edge> edges, boolean isError, String start, String next) {
        List<String> demands = edges.stream()
                .map(edge -> edge.from()
                        + (edge.ranges().isEmpty() ? "" : " asks for " + String.join(" and ", edge.ranges()) + " and")
                        + " gets " + String.join(", ", edge.found()))
                .toList();
        return new Problem(
                "conflict",
                isError,
                Stream.concat(Stream.of(service), edges.stream().map(Edge::from))
                        .toList(),
                start + some(demands, "; ") + ".",
                next);
    }

    private static boolean hasPreRelease(List<Edge> edges) {
        return edges.stream()
                .flatMap(edge -> edge.found().stream())
                .anyMatch(version ->
                        SemVer.parse(version).filter(SemVer::isPreRelease).isPresent());
    }

    private static boolean admits(Edge edge, String version) {
        return edge.ranges().stream()
                .allMatch(range -> VersionRange.holds(range, version).orElse(false));
    }

    private static Problem unresolved(Edge edge) {
        return about(
                edge,
                "unresolved",
                edge.isRequired(),
                "The " + StoredFixture.word(edge.kind()) + " " + edge.to() + " of " + edge.from() + " is not resolved: "
                        + edge.problem(),
                edge.isDeclared()
                        ? "Publish or deploy it, or fix the reference to it."
                        : "Run `parley record-deployment` once it is there.");
    }

    private static Problem undeclared(Edge edge) {
        return about(
                edge,
                "undeclared",
                false,
                edge.from() + " uses " + edge.to() + " in " + Text.count(edge.fixtures(), "fixture")
                        + ", and does not declare it.",
                "Add it to the dependencies in the manifest of " + edge.from() + ".");
    }

    private static Problem unused(Edge edge) {
        return about(
                edge,
                "unused",
                false,
                edge.from() + " declares " + edge.to() + ", and no fixture shows it in use.",
                "If it is called over HTTP, test that against a mock. If it is not needed, remove it.");
    }

    private static Problem about(Edge edge, String code, boolean isError, String message, String next) {
        return new Problem(code, isError, List.of(edge.from(), edge.to()), message, next);
    }

    private static String some(List<String> items, String separator) {
        return items.size() <= SHOWN
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, SHOWN - 2)) + separator + "(" + (items.size() - SHOWN + 1)
                        + " more)" + separator + items.get(items.size() - 1);
    }
}
