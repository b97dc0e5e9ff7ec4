package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.edit.ManifestEditRequest;
import dev.parley.manifest.internal.edit.PendingManifestEdit;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.tasks.internal.lint.LintTask;
import java.nio.file.Path;

/** The MCP tools for service manifests. Its create and edit tools are the only MCP tools that write. */
record McpManifestTools(McpWorkspace workspace) {

    static ObjectNode report(LintFindings findings) {
        return Json.object().put("valid", !findings.hasErrors()).setAll(findings.toJson());
    }

    ObjectNode check(McpToolArguments arguments) {
        LintTask.Request request = new LintTask.Request(workspace.source(arguments.text("path"), true));
        return report(LintTask.run(request, workspace.project).findings());
    }

    ObjectNode create(McpToolArguments arguments) {
        return writeUnlessDryRun(
                PendingManifestEdit.create(path(arguments), request(arguments), workspace.resolver(), levels()),
                arguments);
    }

    ObjectNode edit(McpToolArguments arguments) {
        return writeUnlessDryRun(
                PendingManifestEdit.edit(path(arguments), request(arguments), workspace.resolver(), levels()),
                arguments);
    }

    private static ObjectNode writeUnlessDryRun(PendingManifestEdit draft, McpToolArguments arguments) {
        boolean isDryRun = arguments.json().path("dryRun").asBoolean();
        if (!isDryRun) {
            draft.write();
        }
        return report(draft.findings())
                .put("file", draft.file().toString())
                .put("written", !isDryRun && draft.hasChanges())
                .put("text", draft.text());
    }

    private static ManifestEditRequest request(McpToolArguments arguments) {
        return new ManifestEditRequest(arguments.without("path", "dryRun"));
    }

    private Path path(McpToolArguments arguments) {
        return workspace.manifestPath(arguments.text("path"));
    }

    private LintRuleLevels levels() {
        return LintRuleLevels.from(workspace.project);
    }
}
