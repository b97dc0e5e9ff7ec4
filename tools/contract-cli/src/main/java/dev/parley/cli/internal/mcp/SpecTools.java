package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.Acceptances;
import dev.parley.analysis.internal.diff.ChangeJson;
import dev.parley.analysis.internal.lint.Levels;
import dev.parley.analysis.lint.Linter;
import dev.parley.cli.internal.OperationList;
import dev.parley.cli.internal.diff.Consumers;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import dev.parley.internal.version.Versions;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.manifest.internal.lint.Findings;
import dev.parley.manifest.internal.stored.StoredManifests;
import dev.parley.registry.internal.api.SpecCalls;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The MCP tools that read specs. */
record SpecTools(Workspace workspace) {

    ObjectNode listOperations(Arguments given) {
        String search = given.text("search").toLowerCase(Locale.ROOT);
        List<Endpoint> found = workspace.spec(given.text("spec")).operations().stream()
                .filter(one -> (one.id() + "\n" + one + "\n" + one.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .toList();
        return Json.object()
                .put("total", found.size())
                .set(
                        "operations",
                        OperationList.json(found.stream().limit(given.limit()).toList()));
    }

    ObjectNode lint(Arguments given) {
        Linter linter = Levels.from(workspace.settings).linter();
        return ManifestTools.report(Findings.of(
                linter.lint(new OpenApi(workspace.documents(given.text("spec")).quietCopy()))));
    }

    ObjectNode validate(Arguments given) {
        return SpecCalls.validate(workspace.spec(given.text("spec")), given.without("spec"), workspace.settings);
    }

    ObjectNode generate(Arguments given) {
        return SpecCalls.generate(workspace.spec(given.text("spec")), given.without("spec"), workspace.settings);
    }

    ObjectNode diff(Arguments given) {
        String old = given.text("old");
        String now = given.text("new");
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Optional<Map<String, List<StoredFixture>>> consumers = given.optional("provider")
                .map(provider -> Consumers.of(workspace.store(), provider, given.optional("environment")));
        if (isManifest(old) || isManifest(now)) {
            ManifestDiff diff = ManifestDiff.between(
                    manifest(old), manifest(now), workspace.resolver(), workspace.store(), today, consumers);
            return ChangeJson.of(diff.changes(), diff.bump(), Acceptances.NONE);
        }
        Diff plain = Diff.between(spec(old), spec(now), today);
        Diff diff = consumers.map(plain::withConsumers).orElse(plain);
        return ChangeJson.of(diff.changes(), diff.bump(), Acceptances.NONE);
    }

    private boolean isManifest(String name) {
        return !name.contains("://")
                && (Files.isDirectory(workspace.manifest(name)) || Manifest.isAt(workspace.manifest(name)));
    }

    private OpenApi spec(String name) {
        return published(name)
                .map(version -> new SpecCopies(workspace.store()).of(version))
                .orElseGet(() -> workspace.spec(name));
    }

    private Manifest manifest(String name) {
        return published(name)
                .map(version -> new StoredManifests(workspace.store())
                        .of(version)
                        .orElseThrow(() ->
                                new ParleyException(version + " was published without a manifest. Compare the specs.")))
                .orElseGet(() -> Manifest.read(workspace.manifest(name)));
    }

    private Optional<Published> published(String name) {
        return name.indexOf('@') > 0 && !name.contains("://") && !Files.exists(workspace.path(name))
                ? Optional.of(new Versions(workspace.store()).get(Text.before(name, '@'), Text.after(name, '@')))
                : Optional.empty();
    }
}
