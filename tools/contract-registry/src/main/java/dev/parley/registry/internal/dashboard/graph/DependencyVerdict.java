package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.graph.DependencyEdge;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.store.Store;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The verdict on a graph edge, from best to worst. It combines the matrix's verdict with declared version ranges. */
public enum DependencyVerdict {
    /** A manifest declares the dependency, but no fixture tests it. */
    UNTESTED(""),
    YES("✓"),
    UNKNOWN("?"),
    NO("✕");

    private final String symbol;

    DependencyVerdict(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    static DependencyVerdict of(DependencyEdge edge, ServiceGraph graph, Store store, Optional<String> environment) {
        DependencyVerdict verdict = edge.isUsed() ? byResults(edge, graph, store, environment) : UNTESTED;
        if (!edge.isRequired()) {
            return verdict;
        }
        List<Optional<Boolean>> rangeMatches = edge.ranges().stream()
                .flatMap(range ->
                        edge.resolvedVersions().stream().map(version -> VersionRange.isInRange(range, version)))
                .toList();
        if (verdict == NO || rangeMatches.contains(Optional.of(false))) {
            return NO;
        }
        return !edge.isResolved() || rangeMatches.contains(Optional.<Boolean>empty()) ? UNKNOWN : verdict;
    }

    private static DependencyVerdict byResults(
            DependencyEdge edge, ServiceGraph graph, Store store, Optional<String> environment) {
        List<String> consumers = graph.get(edge.from()).versions();
        List<String> providers = graph.get(edge.to()).versions();
        if (consumers.isEmpty() || providers.isEmpty()) {
            return UNKNOWN;
        }
        int newest = environment.isPresent() ? 0 : 1;
        List<Pair> pairs =
                new CompatibilityMatrix(store, edge.to(), Optional.of(edge.from()), environment, newest).pairs();
        return pairs.stream()
                .filter(pair -> consumers.contains(pair.consumerVersion())
                        && pair.providerVersion().filter(providers::contains).isPresent())
                .map(Pair::verdict)
                .max(Comparator.naturalOrder())
                .map(verdict -> valueOf(verdict.name()))
                .orElse(UNKNOWN);
    }
}
