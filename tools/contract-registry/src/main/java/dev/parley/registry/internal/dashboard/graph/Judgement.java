package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.Matrix;
import dev.parley.analysis.internal.graph.Edge;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.store.Store;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on an edge of the dependency graph, from best to worst. It combines approvals and results, as in the
 * matrix, with declared version ranges.
 */
public enum Judgement {
    /** A manifest declares the dependency, but no fixture tests it. */
    UNTESTED(""),
    YES("✓"),
    UNKNOWN("?"),
    NO("✕");

    private final String sign;

    Judgement(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    static Judgement of(Edge edge, Graph graph, Store store, Optional<String> environment) {
        Judgement judgement = edge.isUsed() ? byResults(edge, graph, store, environment) : UNTESTED;
        if (!edge.isRequired()) {
            return judgement;
        }
        List<Optional<Boolean>> holds = edge.ranges().stream()
                .flatMap(range -> edge.found().stream().map(version -> VersionRange.holds(range, version)))
                .toList();
        if (judgement == NO || holds.contains(Optional.of(false))) {
            return NO;
        }
        return !edge.isResolved() || holds.contains(Optional.<Boolean>empty()) ? UNKNOWN : judgement;
    }

    private static Judgement byResults(Edge edge, Graph graph, Store store, Optional<String> environment) {
        List<String> consumers = graph.get(edge.from()).versions();
        List<String> providers = graph.get(edge.to()).versions();
        if (consumers.isEmpty() || providers.isEmpty()) {
            return UNKNOWN;
        }
        return new Matrix(store, edge.to(), Optional.of(edge.from()), environment, environment.isPresent() ? 0 : 1)
                .pairs().stream()
                        .filter(pair -> consumers.contains(pair.consumerVersion())
                                && pair.providerVersion()
                                        .filter(providers::contains)
                                        .isPresent())
                        .map(Pair::verdict)
                        .max(Comparator.naturalOrder())
                        .map(verdict -> valueOf(verdict.name()))
                        .orElse(UNKNOWN);
    }
}
