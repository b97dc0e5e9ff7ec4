package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.exchange.OperationListPrinter;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.registry.internal.api.ValidateAndGenerateActions;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.lint.LintTask;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The MCP tools that read specs. */
record McpSpecTools(McpWorkspace workspace) {

    ObjectNode listOperations(McpToolArguments arguments) {
        String search = arguments.text("search").toLowerCase(Locale.ROOT);
        List<Endpoint> found = workspace.spec(arguments.text("spec")).operations().stream()
                .filter(endpoint -> (endpoint.id() + "\n" + endpoint + "\n" + endpoint.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .toList();
        List<Endpoint> shown = found.stream().limit(arguments.limit()).toList();
        return Json.object().put("total", found.size()).set("operations", OperationListPrinter.toJson(shown));
    }

    ObjectNode lint(McpToolArguments arguments) {
        LintTask.Request request = new LintTask.Request(workspace.source(arguments.text("spec"), false));
        return McpManifestTools.report(LintTask.run(request, workspace.project).findings());
    }

    ObjectNode validate(McpToolArguments arguments) {
        return ValidateAndGenerateActions.validate(
                workspace.spec(arguments.text("spec")), arguments.without("spec"), workspace.project);
    }

    ObjectNode generate(McpToolArguments arguments) {
        return ValidateAndGenerateActions.generate(
                workspace.spec(arguments.text("spec")), arguments.without("spec"), workspace.project);
    }

    ObjectNode diff(McpToolArguments arguments) {
        Optional<String> provider = arguments.optional("provider");
        DiffTask.Request request = new DiffTask.Request(
                workspace.source(arguments.text("old")),
                workspace.source(arguments.text("new")),
                DiffTask.Scope.of(arguments.optional("scope")),
                provider.map(name -> new ConsumerSelection(name, arguments.optional("environment"), true)),
                DiffPolicy.parse(arguments.json(), workspace.project.today()));
        DiffResult diff = DiffTask.run(request, workspace.project);
        return Stream.of("accepted", "failOn", "checkVersion").anyMatch(arguments.json()::has)
                ? diff.toJsonWithVerdict()
                : diff.toJson();
    }
}
