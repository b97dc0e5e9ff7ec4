package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.BlastRadius;
import dev.parley.analysis.internal.graph.BlastRadius.AffectedService;
import dev.parley.analysis.internal.graph.GraphProblem;
import dev.parley.analysis.internal.graph.GraphProblemFinder;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceNode;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.analysis.internal.integrity.DocumentConsistencyCheck;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.PerRequestCachingStore;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The page of dependencies, in one environment or among the newest versions. It may not draw all matching ones. */
public record DependencyGraphPage(
        DashboardPageRequest request,
        String environment,
        ServiceGraph graph,
        List<String> matchingServices,
        GraphDrawing drawing,
        PaginatedList<String> services,
        PaginatedList<AffectedService> affectedServices,
        int affected,
        PaginatedList<GraphProblem> problems) {
    private static final int MAX_SUGGESTIONS = 1_000;

    public static DependencyGraphPage of(DashboardPageRequest request) {
        Store store = request.store();
        new DocumentConsistencyCheck(store).run();
        DashboardQueries queries = request.queries();
        Optional<String> owner = request.optional("owner");
        Optional<String> service = request.optional("service");
        Predicate<String> hasLiveVersion =
                name -> queries.hasAny(DashboardQueries.events(service.orElse(null), name, true));
        // The form sends an empty environment to select the newest versions.
        Optional<String> environment = request.http().context().queryParamMap().containsKey("environment")
                ? request.environment()
                : queries.defaultEnvironment().filter(hasLiveVersion);
        ServiceGraph graph = StoreGraphBuilder.of(store, environment);
        Optional<String> centre = service.filter(name -> graph.node(name).isPresent());
        List<AffectedService> affected =
                centre.map(name -> BlastRadius.of(graph, name)).orElse(List.of());
        List<String> owned = GraphServiceFilter.ownedBy(graph, owner);
        List<String> matching = service.isEmpty()
                ? GraphServiceFilter.withNeighbours(graph, owned)
                : centre.map(name -> GraphServiceFilter.around(graph, name, affected, owner))
                        .orElse(List.of());
        Set<String> relevant = Set.copyOf(service.isEmpty() ? owned : matching);
        List<AffectedService> listed = affected.stream()
                .filter(one -> relevant.contains(one.service()))
                .toList();
        List<GraphProblem> problems = GraphProblemFinder.find(graph).stream()
                .filter(problem -> !Collections.disjoint(relevant, problem.services()))
                .toList();
        Store cache = new PerRequestCachingStore(store);
        ServiceGraph drawn = GraphServiceFilter.drawableSubgraph(graph, matching);
        return new DependencyGraphPage(
                request,
                environment.orElse(""),
                graph,
                matching,
                GraphDrawing.of(drawn, edge -> DependencyVerdict.of(edge, graph, cache, environment)),
                request.slice("services", owned),
                request.slice("affected", listed),
                listed.size(),
                request.slice("problems", problems));
    }

    public List<String> owners() {
        Stream<String> owners = graph.nodes().stream().map(ServiceNode::owner).filter(name -> !name.isEmpty());
        return owners.distinct().sorted().limit(MAX_SUGGESTIONS).toList();
    }

    public List<String> serviceNames() {
        return graph.nodes().stream()
                .map(ServiceNode::name)
                .limit(MAX_SUGGESTIONS)
                .toList();
    }

    /** Returns a link to this graph with other filters. */
    public String link(String otherOwner, String otherService) {
        return DashboardLinks.to("/graph", "owner", otherOwner, "service", otherService)
                + ((otherOwner + otherService).isEmpty() ? "?" : "&") + "environment="
                + PercentEncoding.encode(environment);
    }
}
