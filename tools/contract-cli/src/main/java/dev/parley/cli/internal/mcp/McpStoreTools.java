package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceGraphJson;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.EnumNames;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.graph.ManifestGraphBuilder;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import dev.parley.tasks.internal.fixtures.FixtureJson;
import java.util.List;
import java.util.Optional;

/** The MCP tools that read the store. None of them changes it. */
record McpStoreTools(McpWorkspace workspace) {

    ObjectNode listFixtures(McpToolArguments arguments) {
        Store store = workspace.store();
        DocumentSelector selection = new DocumentSelector(
                arguments.optional("provider").orElse(null),
                DocumentKind.FIXTURES,
                arguments.optional("operation").orElse(null),
                "",
                arguments.optional("status").orElse(null),
                arguments.optional("consumer").orElse(null));
        DocumentPage page =
                store.page(selection, DocumentPageRequest.byAddress(arguments.text("after"), arguments.limit()));
        ObjectNode json = Json.object();
        page.items().stream()
                .map(new FixtureRepository(store)::read)
                .map(McpStoreTools::summary)
                .forEach(json.putArray("fixtures")::add);
        return json.put("next", page.next().orElse(null));
    }

    ObjectNode showFixture(McpToolArguments arguments) {
        return FixtureJson.of(new FixtureRepository(workspace.store()).getByIdPrefix(arguments.text("id")));
    }

    ObjectNode canIDeploy(McpToolArguments arguments) {
        ProjectContext project = workspace.project.withStore(workspace.store());
        CanIDeployTask.Request request = CanIDeployTask.Request.of(
                arguments.text("service"),
                arguments.text("version"),
                arguments.text("environment"),
                AcceptedChanges.inRequest(arguments.json(), project.today()));
        return CanIDeployTask.run(request, project).toJson();
    }

    ObjectNode graph(McpToolArguments arguments) {
        Optional<String> environment = arguments.optional("environment");
        List<ServiceManifest> manifests = Json.values(arguments.json().path("manifests"))
                .map(path -> ServiceManifest.read(workspace.manifestPath(path.asText())))
                .toList();
        Store store = workspace.store();
        ServiceGraph graph = manifests.isEmpty()
                ? StoreGraphBuilder.of(store, environment)
                : ManifestGraphBuilder.build(manifests, List.of(), store, environment, workspace.resolver());
        ObjectNode json = ServiceGraphJson.of(graph);
        Optional<String> service = arguments.optional("blastRadius");
        service.ifPresent(name ->
                json.set("affected", ServiceGraphJson.blastRadius(graph, name).path("affected")));
        return json;
    }

    private static ObjectNode summary(StoredFixture fixture) {
        String status = fixture.isEditedSinceApproval() ? "edited since approval" : EnumNames.of(fixture.status());
        return Json.object()
                .put("id", fixture.id())
                .put("provider", fixture.provider())
                .put("consumer", fixture.consumer())
                .put("operation", fixture.operation())
                .put("status", status)
                .put("call", fixture.describe(Integer.MAX_VALUE, "->"))
                .put("test", fixture.test().orElse(null));
    }
}
