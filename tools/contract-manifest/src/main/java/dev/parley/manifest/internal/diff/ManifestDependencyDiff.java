package dev.parley.manifest.internal.diff;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.graph.DependencyEdge;
import dev.parley.analysis.internal.graph.GraphProblem;
import dev.parley.analysis.internal.graph.GraphProblemFinder;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceGraphDiff;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Dependency;
import dev.parley.manifest.internal.graph.ManifestGraphBuilder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the direct and transitive dependencies of two manifests. */
final class ManifestDependencyDiff {
    private final ServiceManifest before;
    private final ServiceManifest after;
    private final ManifestChangeCollector changes;
    private final ServiceGraph oldGraph;
    private final ServiceGraph newGraph;
    private final ServiceGraphDiff graphDiff;

    ManifestDependencyDiff(
            ServiceManifest before,
            ServiceManifest after,
            ManifestReferenceResolver resolver,
            Store store,
            ManifestChangeCollector changes) {
        this.before = before;
        this.after = after;
        this.changes = changes;
        this.newGraph = declaredGraph(after, resolver, store);
        this.oldGraph = declaredGraph(before, resolver, store);
        this.graphDiff = ServiceGraphDiff.between(oldGraph, newGraph);
    }

    void collect() {
        MatchedListEntries<Dependency> pairs = MatchedListEntries.match(
                before.dependencies(),
                after.dependencies(),
                List.of(
                        (old, now) -> old.name().equals(now.name())
                                && old.ref().location().equals(now.ref().location()),
                        (old, now) -> old.name().equals(now.name()),
                        (old, now) -> old.ref().location().equals(now.ref().location())));
        pairs.removed()
                .forEach(old -> changes.add(
                        ManifestChangeCode.DEPENDENCY_REMOVED, where(old), "The dependency is gone.", old.node()));
        pairs.added()
                .forEach(now -> changes.add(
                        ManifestChangeCode.DEPENDENCY_ADDED,
                        where(now),
                        "The dependency is new: " + describeRequirement(now.required(), List.of(now.compatibility()))
                                + ".",
                        now.node()));
        pairs.matched().forEach(pair -> compare(pair.getKey(), pair.getValue()));
        graphDiff.edgeChanges().forEach(this::report);
        List<List<String>> known =
                blockingCycles(oldGraph).map(GraphProblem::services).toList();
        blockingCycles(newGraph)
                .filter(cycle -> known.stream().noneMatch(old -> old.containsAll(cycle.services())))
                .forEach(cycle -> changes.add(
                        ManifestChangeCode.GRAPH_UNMET,
                        "graph",
                        cycle.message(),
                        after.root().get("dependencies")));
    }

    private static Stream<GraphProblem> blockingCycles(ServiceGraph graph) {
        return GraphProblemFinder.find(graph).stream()
                .filter(problem -> problem.isError() && problem.code().equals("cycle"));
    }

    String tree() {
        return graphDiff.isEmpty() ? "" : graphDiff.tree();
    }

    List<String> warnings() {
        return newGraph.edges().stream()
                .filter(edge -> !edge.isResolved())
                .map(edge -> "what " + edge.to() + " depends on is not compared. " + edge.problem())
                .distinct()
                .toList();
    }

    /** Leaves out dependencies that are known only from fixtures, because they are not part of a manifest. */
    private static ServiceGraph declaredGraph(
            ServiceManifest manifest, ManifestReferenceResolver resolver, Store store) {
        return ManifestGraphBuilder.build(List.of(manifest), List.of(), store, Optional.empty(), resolver)
                .filterEdges(edge -> edge.isDeclared() && edge.isDependency())
                .reachableFrom(manifest.service().name());
    }

    private void compare(Dependency old, Dependency now) {
        String where = where(now);
        changes.compare(
                ManifestChangeCode.ENTRY_RENAMED,
                where + ".name",
                old.node().get("name"),
                now.node().get("name"));
        boolean isSamePath = !old.ref().isOci()
                && !now.ref().isOci()
                && old.ref().location().equals(now.ref().location());
        changes.compare(
                isSamePath ? ManifestChangeCode.SOURCE_MOVED : ManifestChangeCode.DEPENDENCY_CHANGED,
                where + ".ref",
                old.ref().node(),
                now.ref().node());
        changes.compare(
                ManifestChangeCode.DEPENDENCY_CHANGED,
                where + ".required",
                old.node().get("required"),
                now.node().get("required"),
                BooleanNode.FALSE);
        changes.compare(
                ManifestChangeCode.DEPENDENCY_CHANGED,
                where + ".compatibility",
                old.node().get("compatibility"),
                now.node().get("compatibility"));
    }

    /** Direct dependencies were already compared, so for them this reports only a change in what they resolve to. */
    private void report(ServiceGraphDiff.EdgeChange edgeChange) {
        boolean isNewlyUnsatisfied =
                edgeChange.after().filter(ManifestDependencyDiff::isUnsatisfied).isPresent()
                        && edgeChange
                                .before()
                                .map(old -> !isUnsatisfied(old))
                                .orElseGet(() -> edgeChange.after().get().isResolved());
        boolean resolvesDifferently = edgeChange.before().isPresent()
                && edgeChange.after().isPresent()
                && !edgeChange
                        .before()
                        .get()
                        .resolvedVersions()
                        .equals(edgeChange.after().get().resolvedVersions());
        if (edgeChange.from().equals(after.service().name()) && !isNewlyUnsatisfied && !resolvesDifferently) {
            return;
        }
        String oldText =
                edgeChange.before().map(ManifestDependencyDiff::describe).orElse("");
        String newText =
                edgeChange.after().map(ManifestDependencyDiff::describe).orElse("");
        SpecNode source = ManifestChangeCollector.newOrOld(
                before.root().get("dependencies"), after.root().get("dependencies"));
        changes.add(
                isNewlyUnsatisfied ? ManifestChangeCode.GRAPH_UNMET : ManifestChangeCode.GRAPH_CHANGED,
                "graph " + edgeChange.from() + " -> " + edgeChange.to(),
                oldText.isEmpty()
                        ? "It is new: " + newText + "."
                        : newText.isEmpty()
                                ? "It is gone, and was " + oldText + "."
                                : "It went from " + oldText + " to " + newText + ".",
                source);
    }

    private static boolean isUnsatisfied(DependencyEdge edge) {
        List<SemVer> found = edge.resolvedVersions().stream()
                .flatMap(version -> SemVer.parse(version).stream())
                .toList();
        return !edge.isResolved()
                || edge.ranges().stream()
                        .flatMap(range -> VersionRange.parse(range).stream())
                        .anyMatch(range -> !found.stream().allMatch(range::contains));
    }

    private static String describe(DependencyEdge edge) {
        return describeRequirement(edge.isRequired(), edge.ranges()) + " ("
                + (edge.isResolved() ? "found " + String.join(", ", edge.resolvedVersions()) : "unresolved") + ")";
    }

    private static String describeRequirement(boolean isRequired, List<String> ranges) {
        return (isRequired ? "required " : "optional ") + String.join(" and ", ranges);
    }

    private static String where(Dependency dependency) {
        return JsonPath.member("dependencies", dependency.name());
    }
}
