package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.analysis.internal.diff.SpecChangeJson;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.cli.internal.diff.ConsumerFixtureLookup;
import dev.parley.cli.internal.exchange.OperationListPrinter;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import dev.parley.registry.internal.api.ValidateAndGenerateActions;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The MCP tools that read specs. */
record McpSpecTools(McpWorkspace workspace) {

    ObjectNode listOperations(McpToolArguments arguments) {
        String search = arguments.text("search").toLowerCase(Locale.ROOT);
        List<Endpoint> found = workspace.spec(arguments.text("spec")).operations().stream()
                .filter(endpoint -> (endpoint.id() + "\n" + endpoint + "\n" + endpoint.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .toList();
        return Json.object()
                .put("total", found.size())
                .set(
                        "operations",
                        OperationListPrinter.toJson(
                                found.stream().limit(arguments.limit()).toList()));
    }

    ObjectNode lint(McpToolArguments arguments) {
        return McpManifestTools.report(
                LintFindings.of(workspace.documents(arguments.text("spec")), LintRuleLevels.from(workspace.project)));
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
        String old = arguments.text("old");
        String newer = arguments.text("new");
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Optional<Map<String, List<StoredFixture>>> consumers = arguments
                .optional("provider")
                .map(provider ->
                        ConsumerFixtureLookup.of(workspace.store(), provider, arguments.optional("environment")));
        if (isManifest(old) || isManifest(newer)) {
            ManifestDiff diff = ManifestDiff.between(
                    manifest(old), manifest(newer), workspace.resolver(), workspace.store(), today, consumers);
            return SpecChangeJson.of(diff.changes(), diff.bump(), AcceptedChanges.NONE);
        }
        Diff plain = Diff.between(spec(old), spec(newer), today);
        Diff diff = consumers.map(plain::withConsumers).orElse(plain);
        return SpecChangeJson.of(diff.changes(), diff.bump(), AcceptedChanges.NONE);
    }

    private boolean isManifest(String name) {
        return !name.contains("://")
                && (Files.isDirectory(workspace.manifestPath(name))
                        || ServiceManifest.existsAt(workspace.manifestPath(name)));
    }

    private OpenApiSpec spec(String name) {
        return published(name)
                .map(version -> new PublishedSpecRepository(workspace.store()).load(version))
                .orElseGet(() -> workspace.spec(name));
    }

    private ServiceManifest manifest(String name) {
        return published(name)
                .map(version -> new StoredManifestReader(workspace.store())
                        .read(version)
                        .orElseThrow(() ->
                                new ParleyException(version + " was published without a manifest. Compare the specs.")))
                .orElseGet(() -> ServiceManifest.read(workspace.manifestPath(name)));
    }

    private Optional<PublishedVersion> published(String name) {
        return name.indexOf('@') > 0 && !name.contains("://") && !Files.exists(workspace.path(name))
                ? Optional.of(
                        new VersionRepository(workspace.store()).get(Text.before(name, '@'), Text.after(name, '@')))
                : Optional.empty();
    }
}
