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
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Dependency;
import dev.parley.manifest.internal.graph.ManifestGraphBuilder;
import java.util.List;
import java.util.Optional;

/** Compares the direct and transitive dependencies of two manifests. */
final class ManifestDependencyDiff {
    private final ServiceManifest before;
    private final ServiceManifest after;
    private final ManifestChangeCollector changes;
    private final ManifestValuePair section;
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
        this.section = ManifestValuePair.ofSection(before, after, "dependencies");
        this.newGraph = declaredGraph(after, resolver, store);
        this.oldGraph = declaredGraph(before, resolver, store);
        this.graphDiff = ServiceGraphDiff.between(oldGraph, newGraph);
    }

    void collect() {
        PairedManifestEntries<Dependency> pairs = PairedManifestEntries.of(before.dependencies(), after.dependencies())
                .matchBy((old, now) -> old.name().equals(now.name()) && haveSameLocation(old, now))
                .matchBy((old, now) -> old.name().equals(now.name()))
                .matchBy(ManifestDependencyDiff::haveSameLocation);
        for (Dependency old : pairs.removed()) {
            changes.add(ManifestChangeCode.DEPENDENCY_REMOVED, where(old), "The dependency is gone.", old.node());
        }
        for (Dependency now : pairs.added()) {
            String message = "The dependency is new: " + describe(now.required(), List.of(now.compatibility())) + ".";
            changes.add(ManifestChangeCode.DEPENDENCY_ADDED, where(now), message, now.node());
        }
        pairs.forEachMatch(this::compare);
        graphDiff.edgeChanges().forEach(this::report);
        List<GraphProblem> known = blockingCycles(oldGraph);
        for (GraphProblem cycle : blockingCycles(newGraph)) {
            if (known.stream().noneMatch(old -> old.services().containsAll(cycle.services()))) {
                changes.add(ManifestChangeCode.GRAPH_UNMET, "graph", cycle.message(), section.now());
            }
        }
    }

    private static boolean haveSameLocation(Dependency old, Dependency now) {
        return old.ref().location().equals(now.ref().location());
    }

    private static List<GraphProblem> blockingCycles(ServiceGraph graph) {
        return GraphProblemFinder.find(graph).stream()
                .filter(problem -> problem.isError() && problem.code().equals("cycle"))
                .toList();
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
                .reachableFrom(List.of(manifest.service().name()));
    }

    private void compare(Dependency old, Dependency now) {
        ManifestValuePair entry = new ManifestValuePair(where(now), old.node(), now.node());
        boolean isSamePath = !old.ref().isOci() && !now.ref().isOci() && haveSameLocation(old, now);
        ManifestChangeCode changed = ManifestChangeCode.DEPENDENCY_CHANGED;
        changes.compare(ManifestChangeCode.ENTRY_RENAMED, entry.get("name"));
        changes.compare(isSamePath ? ManifestChangeCode.SOURCE_MOVED : changed, entry.get("ref"));
        changes.compare(changed, entry.get("required").withDefault(BooleanNode.FALSE));
        changes.compare(changed, entry.get("compatibility"));
    }

    /** Direct dependencies were already compared, so for them this reports only a change in what they resolve to. */
    private void report(ServiceGraphDiff.EdgeChange change) {
        DependencyEdge old = change.before().orElse(null);
        DependencyEdge now = change.after().orElse(null);
        boolean isNewlyUnsatisfied =
                now != null && isUnsatisfied(now) && (old == null ? now.isResolved() : !isUnsatisfied(old));
        boolean resolvesDifferently =
                old != null && now != null && !old.resolvedVersions().equals(now.resolvedVersions());
        if (isNewlyUnsatisfied
                || resolvesDifferently
                || !change.from().equals(after.service().name())) {
            changes.add(
                    isNewlyUnsatisfied ? ManifestChangeCode.GRAPH_UNMET : ManifestChangeCode.GRAPH_CHANGED,
                    "graph " + change.from() + " -> " + change.to(),
                    ManifestChangeCollector.describeChange(
                            old == null ? "" : describe(old), now == null ? "" : describe(now)),
                    section.source());
        }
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
        return describe(edge.isRequired(), edge.ranges()) + " ("
                + (edge.isResolved() ? "found " + String.join(", ", edge.resolvedVersions()) : "unresolved") + ")";
    }

    private static String describe(boolean isRequired, List<String> ranges) {
        return (isRequired ? "required " : "optional ") + String.join(" and ", ranges);
    }

    private static String where(Dependency dependency) {
        return JsonPath.member("dependencies", dependency.name());
    }
}
