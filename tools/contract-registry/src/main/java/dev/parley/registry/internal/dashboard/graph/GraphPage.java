package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.BlastRadius;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.Node;
import dev.parley.analysis.internal.graph.Problem;
import dev.parley.analysis.internal.graph.Problems;
import dev.parley.analysis.internal.graph.StoreGraph;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Percent;
import dev.parley.internal.version.Audit;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Links;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Remembering;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Wanted;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The page that shows which services depend on which, in one environment or among the newest versions.
 *
 * @param service the service whose blast radius is shown; an empty string for none
 * @param wanted the services that match the filters; the drawing may show only the first of them
 */
public record GraphPage(
        String environment,
        String owner,
        String service,
        List<String> environments,
        Graph graph,
        List<String> wanted,
        Drawing drawing,
        Paged<String> services,
        Paged<BlastRadius.Hit> hits,
        int affected,
        Paged<Problem> problems) {
    private static final int SUGGESTED = 1_000;

    public static void show(Visit visit) {
        Store store = visit.store();
        new Audit(store).run();
        Catalog catalog = new Catalog(store);
        // The form sends an empty environment to select the newest versions.
        Optional<String> environment = visit.context().queryParamMap().containsKey("environment")
                ? visit.query("environment").map(name -> Wanted.environment(visit, name))
                : catalog.usualEnvironment().filter(name -> hasLive(visit, catalog, name));
        Optional<String> owner = visit.query("owner");
        Optional<String> service = visit.query("service");
        Graph graph = StoreGraph.of(store, environment);
        Optional<String> centre = service.filter(name -> graph.node(name).isPresent());
        List<BlastRadius.Hit> hits =
                centre.map(name -> BlastRadius.of(graph, name)).orElse(List.of());
        List<String> owned = Focus.owned(graph, owner);
        List<String> wanted = service.isEmpty()
                ? Focus.withNeighbours(graph, owned)
                : centre.map(name -> Focus.around(graph, name, hits, owner)).orElse(List.of());
        Set<String> concerned = Set.copyOf(service.isEmpty() ? owned : wanted);
        List<BlastRadius.Hit> ownedHits =
                hits.stream().filter(hit -> concerned.contains(hit.service())).toList();
        Store remembering = new Remembering(store);
        Screen.show(
                visit,
                "graph",
                new GraphPage(
                        environment.orElse(""),
                        owner.orElse(""),
                        service.orElse(""),
                        catalog.environments(),
                        graph,
                        wanted,
                        Drawing.of(
                                Focus.drawable(graph, wanted),
                                edge -> Judgement.of(edge, graph, remembering, environment)),
                        Paged.slice(visit, "services", owned),
                        Paged.slice(visit, "affected", ownedHits),
                        ownedHits.size(),
                        Paged.slice(
                                visit,
                                "problems",
                                Problems.of(graph).stream()
                                        .filter(problem ->
                                                problem.services().stream().anyMatch(concerned::contains))
                                        .toList())));
    }

    private static boolean hasLive(Visit visit, Catalog catalog, String environment) {
        return !catalog.latest(
                        new Selection(visit.query("service").orElse(null), "deployments", environment, "live"), 1)
                .isEmpty();
    }

    public List<String> owners() {
        return graph.nodes().stream()
                .map(Node::owner)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .limit(SUGGESTED)
                .toList();
    }

    public List<String> names() {
        return graph.nodes().stream().map(Node::name).limit(SUGGESTED).toList();
    }

    /** Returns a link to this graph with other filters. */
    public String link(String otherOwner, String otherService) {
        return Links.to("/graph", "owner", otherOwner, "service", otherService)
                + ((otherOwner + otherService).isEmpty() ? "?" : "&") + "environment=" + Percent.encode(environment);
    }
}
