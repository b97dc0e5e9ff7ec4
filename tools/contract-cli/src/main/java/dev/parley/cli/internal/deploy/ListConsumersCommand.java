package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.graph.ProviderApiUsage;
import dev.parley.analysis.internal.graph.ProviderConsumerFinder;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.VersionRepository;
import dev.parley.tasks.internal.NameArgumentValidator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley consumers}. */
@Command(
        name = "consumers",
        description = "Show who uses which operations and fields, deprecated ones too.",
        footer = {
            "  parley consumers --provider castle-service --environment production",
            "  parley consumers --provider castle-service --spec openapi.yaml --deprecated"
        })
public final class ListConsumersCommand extends AbstractCommand {
    @Option(names = "--provider", required = true, paramLabel = "NAME", description = "The provider.")
    private String provider = "";

    @Option(
            names = "--environment",
            paramLabel = "NAME",
            description =
                    "Only what is live there. Default: what is live anywhere, and every draft and approved fixture.")
    private @Nullable String environment;

    @Option(
            names = "--spec",
            paramLabel = "SPEC",
            description = "The spec that says what is deprecated. Default: the last published one.")
    private @Nullable String spec;

    @Option(names = "--deprecated", description = "Only what is deprecated.")
    private boolean onlyDeprecated;

    @Override
    public Integer call() {
        String name = NameArgumentValidator.validate("provider", provider);
        Map<String, List<StoredFixture>> fixtures =
                ProviderConsumerFinder.fixturesByConsumer(store(), name, optionalName("environment", environment));
        TextTable table = new TextTable("OPERATION", "USES", "CONSUMERS", "");
        ArrayNode json = Json.array();
        for (ProviderApiUsage.UsedElement used : ProviderApiUsage.of(fixtures, spec(name))) {
            if (used.isDeprecated() || !onlyDeprecated) {
                String mark = used.sunset().isEmpty() ? "deprecated" : "deprecated, sunset " + used.sunset();
                String consumers = String.join(", ", used.consumers());
                table.addRow(used.operation(), used.location(), consumers, used.isDeprecated() ? mark : "");
                ObjectNode use = json.addObject()
                        .put("operation", used.operation())
                        .put("place", used.location().isEmpty() ? null : used.location())
                        .put("deprecated", used.isDeprecated())
                        .put("sunset", used.sunset().isEmpty() ? null : used.sunset());
                used.consumers().forEach(use.putArray("consumers")::add);
            }
        }
        String ifNone = "No consumer" + (environment == null ? "" : " that is live in " + environment) + " uses "
                + (onlyDeprecated ? "a deprecated part of " : "") + name + ".";
        return print(json, json.isEmpty() ? ifNone : table.toString());
    }

    private Optional<OpenApiSpec> spec(String name) {
        Optional<OpenApiSpec> found = optionalName("spec", spec)
                .map(location -> OpenApiSpec.read(location, project()))
                .or(() -> new VersionRepository(store())
                        .newestWithSpec(name)
                        .map(new PublishedSpecRepository(store())::load));
        if (found.isEmpty()) {
            String problem = name + " has published no spec, so nothing can be marked as deprecated. Give --spec.";
            rejectIf(onlyDeprecated, problem);
            project().warn(problem);
        }
        return found;
    }
}
