package dev.parley.manifest.internal.diff;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.analysis.internal.graph.Edge;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.GraphDiff;
import dev.parley.analysis.internal.graph.Problem;
import dev.parley.analysis.internal.graph.Problems;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Manifest.Dependency;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.graph.ManifestGraph;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the direct and transitive dependencies of two manifests. */
final class DependencyChanges {
    private final Manifest before;
    private final Manifest after;
    private final ChangeList list;
    private final Graph oldGraph;
    private final Graph newGraph;
    private final GraphDiff graphs;

    DependencyChanges(Manifest before, Manifest after, Resolver resolver, Store store, ChangeList list) {
        this.before = before;
        this.after = after;
        this.list = list;
        this.newGraph = declared(after, resolver, store);
        this.oldGraph = declared(before, resolver, store);
        this.graphs = GraphDiff.between(oldGraph, newGraph);
    }

    void find() {
        Pairs<Dependency> pairs = Pairs.of(
                before.dependencies(),
                after.dependencies(),
                List.of(
                        (old, now) -> old.name().equals(now.name())
                                && old.ref().location().equals(now.ref().location()),
                        (old, now) -> old.name().equals(now.name()),
                        (old, now) -> old.ref().location().equals(now.ref().location())));
        pairs.removed()
                .forEach(old ->
                        list.add(ManifestCode.DEPENDENCY_REMOVED, where(old), "The dependency is gone.", old.node()));
        pairs.added()
                .forEach(now -> list.add(
                        ManifestCode.DEPENDENCY_ADDED,
                        where(now),
                        "The dependency is new: " + terms(now.required(), List.of(now.compatibility())) + ".",
                        now.node()));
        pairs.kept().forEach(pair -> compare(pair.getKey(), pair.getValue()));
        graphs.changes().forEach(this::report);
        List<List<String>> known = deadlocks(oldGraph).map(Problem::services).toList();
        deadlocks(newGraph)
                .filter(cycle -> known.stream().noneMatch(old -> old.containsAll(cycle.services())))
                .forEach(cycle -> list.add(
                        ManifestCode.GRAPH_UNMET,
                        "graph",
                        cycle.message(),
                        after.root().get("dependencies")));
    }

    private static Stream<Problem> deadlocks(Graph graph) {
        return Problems.of(graph).stream()
                .filter(problem -> problem.isError() && problem.code().equals("cycle"));
    }

    String tree() {
        return graphs.isEmpty() ? "" : graphs.tree();
    }

    List<String> warnings() {
        return newGraph.edges().stream()
                .filter(edge -> !edge.isResolved())
                .map(edge -> "what " + edge.to() + " depends on is not compared. " + edge.problem())
                .distinct()
                .toList();
    }

    /** Leaves out dependencies that are known only from fixtures, because they are not part of a manifest. */
    private static Graph declared(Manifest manifest, Resolver resolver, Store store) {
        return ManifestGraph.of(List.of(manifest), List.of(), store, Optional.empty(), resolver)
                .withOnly(edge -> edge.isDeclared() && edge.isDependency())
                .reachedFrom(manifest.service().name());
    }

    private void compare(Dependency old, Dependency now) {
        String where = where(now);
        list.compare(
                ManifestCode.ENTRY_RENAMED,
                where + ".name",
                old.node().get("name"),
                now.node().get("name"));
        boolean isSamePath = !old.ref().isOci()
                && !now.ref().isOci()
                && old.ref().location().equals(now.ref().location());
        list.compare(
                isSamePath ? ManifestCode.SOURCE_MOVED : ManifestCode.DEPENDENCY_CHANGED,
                where + ".ref",
                old.ref().node(),
                now.ref().node());
        list.compare(
                ManifestCode.DEPENDENCY_CHANGED,
                where + ".required",
                old.node().get("required"),
                now.node().get("required"),
                BooleanNode.FALSE);
        list.compare(
                ManifestCode.DEPENDENCY_CHANGED,
                where + ".compatibility",
                old.node().get("compatibility"),
                now.node().get("compatibility"));
    }

    /** Direct dependencies were already compared, so for them this reports only a change in what they resolve to. */
    private void report(GraphDiff.Change change) {
        boolean isNewlyUnmet = change.after().filter(DependencyChanges::isUnmet).isPresent()
                && change.before()
                        .map(old -> !isUnmet(old))
                        .orElseGet(() -> change.after().get().isResolved());
        boolean leadsElsewhere = change.before().isPresent()
                && change.after().isPresent()
                && !change.before().get().found().equals(change.after().get().found());
        if (change.from().equals(after.service().name()) && !isNewlyUnmet && !leadsElsewhere) {
            return;
        }
        String was = change.before().map(DependencyChanges::describe).orElse("");
        String is = change.after().map(DependencyChanges::describe).orElse("");
        Node source = ChangeList.either(
                before.root().get("dependencies"), after.root().get("dependencies"));
        list.add(
                isNewlyUnmet ? ManifestCode.GRAPH_UNMET : ManifestCode.GRAPH_CHANGED,
                "graph " + change.from() + " -> " + change.to(),
                was.isEmpty()
                        ? "It is new: " + is + "."
                        : is.isEmpty() ? "It is gone, and was " + was + "." : "It went from " + was + " to " + is + ".",
                source);
    }

    private static boolean isUnmet(Edge edge) {
        List<SemVer> found = edge.found().stream()
                .flatMap(version -> SemVer.parse(version).stream())
                .toList();
        return !edge.isResolved()
                || edge.ranges().stream()
                        .flatMap(range -> VersionRange.parse(range).stream())
                        .anyMatch(range -> !found.stream().allMatch(range::admits));
    }

    private static String describe(Edge edge) {
        return terms(edge.isRequired(), edge.ranges()) + " ("
                + (edge.isResolved() ? "found " + String.join(", ", edge.found()) : "unresolved") + ")";
    }

    private static String terms(boolean isRequired, List<String> ranges) {
        return (isRequired ? "required " : "optional ") + String.join(" and ", ranges);
    }

    private static String where(Dependency dependency) {
        return JsonPath.member("dependencies", dependency.name());
    }
}
