package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.deploy.DecisionJson;
import dev.parley.analysis.internal.deploy.Question;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.GraphJson;
import dev.parley.analysis.internal.graph.StoreGraph;
import dev.parley.internal.fixture.FixtureJson;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.graph.ManifestGraph;
import java.util.List;
import java.util.Optional;

/** The MCP tools that read the store. None of them changes it. */
record StoreTools(Workspace workspace) {

    ObjectNode listFixtures(Arguments given) {
        Store store = workspace.store();
        Selection selection = new Selection(
                given.optional("provider").orElse(null),
                "fixtures",
                given.optional("operation").orElse(null),
                "",
                given.optional("status").orElse(null),
                given.optional("consumer").orElse(null));
        Page page = store.page(selection, Paging.byAddress(given.text("after"), given.limit()));
        ObjectNode json = Json.object();
        page.items().stream()
                .map(new Shelf(store)::read)
                .map(StoreTools::summary)
                .forEach(json.putArray("fixtures")::add);
        return json.put("next", page.next().orElse(null));
    }

    ObjectNode showFixture(Arguments given) {
        return FixtureJson.of(new Shelf(workspace.store()).byId(given.text("id")));
    }

    ObjectNode canIDeploy(Arguments given) {
        Question question =
                Question.about(given.text("environment")).with(given.text("service"), given.text("version"));
        return DecisionJson.of(question.ask(workspace.store(), workspace.settings));
    }

    ObjectNode graph(Arguments given) {
        Optional<String> environment = given.optional("environment");
        List<Manifest> manifests = Json.values(given.json().path("manifests"))
                .map(path -> Manifest.read(workspace.manifest(path.asText())))
                .toList();
        Graph graph = manifests.isEmpty()
                ? StoreGraph.of(workspace.store(), environment)
                : ManifestGraph.of(manifests, List.of(), workspace.store(), environment, workspace.resolver());
        ObjectNode json = GraphJson.of(graph);
        given.optional("blastRadius")
                .ifPresent(service -> json.set(
                        "affected", GraphJson.blastRadius(graph, service).path("affected")));
        return json;
    }

    private static ObjectNode summary(StoredFixture fixture) {
        return Json.object()
                .put("id", fixture.id())
                .put("provider", fixture.provider())
                .put("consumer", fixture.consumer())
                .put("operation", fixture.operation())
                .put(
                        "status",
                        fixture.isEditedSinceApproval()
                                ? "edited since approval"
                                : StoredFixture.word(fixture.status()))
                .put("call", fixture + " -> " + fixture.responseStatus())
                .put("test", fixture.test().orElse(null));
    }
}
