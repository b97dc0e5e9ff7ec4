package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.BlastRadius;
import dev.parley.analysis.internal.graph.GraphProblem;
import dev.parley.analysis.internal.graph.GraphProblemFinder;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceNode;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.analysis.internal.integrity.StoreDamageCheck;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.PerRequestCachingStore;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The page that shows which services depend on which, in one environment or among the newest versions.
 *
 * @param service the service whose blast radius is shown; an empty string for none
 * @param matchingServices the services that match the filters; the drawing may show only the first of them
 */
public record DependencyGraphPage(
        String environment,
        String owner,
        String service,
        List<String> environments,
        ServiceGraph graph,
        List<String> matchingServices,
        GraphDrawing drawing,
        PaginatedList<String> services,
        PaginatedList<BlastRadius.AffectedService> affectedServices,
        int affected,
        PaginatedList<GraphProblem> problems) {
    private static final int MAX_SUGGESTIONS = 1_000;

    public static void show(AuthorizedRequest request) {
        Store store = request.store();
        new StoreDamageCheck(store).run();
        DashboardQueries queries = new DashboardQueries(store);
        // The form sends an empty environment to select the newest versions.
        Optional<String> environment = request.context().queryParamMap().containsKey("environment")
                ? request.query("environment").map(name -> PageParameterLookup.environment(request, name))
                : queries.defaultEnvironment().filter(name -> hasLiveVersion(request, queries, name));
        Optional<String> owner = request.query("owner");
        Optional<String> service = request.query("service");
        ServiceGraph graph = StoreGraphBuilder.of(store, environment);
        Optional<String> centre = service.filter(name -> graph.node(name).isPresent());
        List<BlastRadius.AffectedService> affectedServices =
                centre.map(name -> BlastRadius.of(graph, name)).orElse(List.of());
        List<String> owned = GraphServiceFilter.ownedBy(graph, owner);
        List<String> matchingServices = service.isEmpty()
                ? GraphServiceFilter.withNeighbours(graph, owned)
                : centre.map(name -> GraphServiceFilter.around(graph, name, affectedServices, owner))
                        .orElse(List.of());
        Set<String> relevant = Set.copyOf(service.isEmpty() ? owned : matchingServices);
        List<BlastRadius.AffectedService> ownedHits = affectedServices.stream()
                .filter(affectedService -> relevant.contains(affectedService.service()))
                .toList();
        Store cachingStore = new PerRequestCachingStore(store);
        PageRenderer.show(
                request,
                "graph",
                new DependencyGraphPage(
                        environment.orElse(""),
                        owner.orElse(""),
                        service.orElse(""),
                        queries.environments(),
                        graph,
                        matchingServices,
                        GraphDrawing.of(
                                GraphServiceFilter.drawableSubgraph(graph, matchingServices),
                                edge -> DependencyVerdict.of(edge, graph, cachingStore, environment)),
                        PaginatedList.slice(request, "services", owned),
                        PaginatedList.slice(request, "affected", ownedHits),
                        ownedHits.size(),
                        PaginatedList.slice(
                                request,
                                "problems",
                                GraphProblemFinder.find(graph).stream()
                                        .filter(problem ->
                                                problem.services().stream().anyMatch(relevant::contains))
                                        .toList())));
    }

    private static boolean hasLiveVersion(AuthorizedRequest request, DashboardQueries queries, String environment) {
        return !queries.newestDocuments(
                        new DocumentSelector(
                                request.query("service").orElse(null), DocumentKind.DEPLOYMENTS, environment, "live"),
                        1)
                .isEmpty();
    }

    public List<String> owners() {
        return graph.nodes().stream()
                .map(ServiceNode::owner)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .limit(MAX_SUGGESTIONS)
                .toList();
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
