package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.lint.Levels;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.FolderFiles;
import dev.parley.manifest.internal.edit.Draft;
import dev.parley.manifest.internal.edit.Intent;
import dev.parley.manifest.internal.lint.Findings;
import dev.parley.manifest.internal.lint.ManifestLint;
import java.nio.file.Path;

/** The MCP tools for service manifests. Its create and edit tools are the only MCP tools that write. */
record ManifestTools(Workspace workspace) {

    static ObjectNode report(Findings findings) {
        return Json.object().put("valid", !findings.hasErrors()).setAll(findings.json());
    }

    ObjectNode check(Arguments given) {
        return report(ManifestLint.of(FolderFiles.of(path(given)), workspace.resolver(), levels()));
    }

    ObjectNode create(Arguments given) {
        return finish(Draft.create(path(given), intent(given), workspace.resolver(), levels()), given);
    }

    ObjectNode edit(Arguments given) {
        return finish(Draft.edit(path(given), intent(given), workspace.resolver(), levels()), given);
    }

    private static ObjectNode finish(Draft draft, Arguments given) {
        boolean isDryRun = given.json().path("dryRun").asBoolean();
        if (!isDryRun) {
            draft.write();
        }
        return report(draft.findings())
                .put("file", draft.file().toString())
                .put("written", !isDryRun && draft.changes())
                .put("text", draft.text());
    }

    private static Intent intent(Arguments given) {
        return Intent.of(given.without("path", "dryRun"));
    }

    private Path path(Arguments given) {
        return workspace.manifest(given.text("path"));
    }

    private Levels levels() {
        return Levels.from(workspace.settings);
    }
}
