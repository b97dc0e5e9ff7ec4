package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.deploy.Uses;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.document.Source;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.version.Dependents;
import dev.parley.internal.version.SpecCopies;
import dev.parley.internal.version.Versions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley consumers}. */
@Command(
        name = "consumers",
        sortOptions = false,
        description = "Show who uses which operations and fields, deprecated ones too.",
        footer = {
            "%nExamples:",
            "  parley consumers --provider castle-service --environment production",
            "  parley consumers --provider castle-service --spec openapi.yaml --deprecated"
        })
public final class ConsumersCommand extends StoreCommand {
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

    public ConsumersCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        String name = name("provider", provider);
        Map<String, List<StoredFixture>> fixtures =
                Dependents.of(store(), name, optionalName("environment", environment));
        Table table = new Table("OPERATION", "USES", "CONSUMERS", "");
        ArrayNode json = Json.array();
        for (Uses.Row row : Uses.of(fixtures, spec(name))) {
            if (row.isDeprecated() || !onlyDeprecated) {
                String mark = row.sunset().isEmpty() ? "deprecated" : "deprecated, sunset " + row.sunset();
                table.row(
                        row.operation(),
                        row.place(),
                        String.join(", ", row.consumers()),
                        row.isDeprecated() ? mark : "");
                ObjectNode use = json.addObject()
                        .put("operation", row.operation())
                        .put("place", row.place().isEmpty() ? null : row.place())
                        .put("deprecated", row.isDeprecated())
                        .put("sunset", row.sunset().isEmpty() ? null : row.sunset());
                row.consumers().forEach(use.putArray("consumers")::add);
            }
        }
        return print(
                json,
                json.isEmpty()
                        ? "No consumer" + (environment == null ? "" : " that is live in " + environment) + " uses "
                                + (onlyDeprecated ? "a deprecated part of " : "") + name + "."
                        : table.toString());
    }

    private Optional<OpenApi> spec(String name) {
        Optional<OpenApi> found = optionalName("spec", spec)
                .map(location -> OpenApi.read(Source.find(location)))
                .or(() -> new Versions(store()).newestWithSpec(name).map(new SpecCopies(store())::of));
        if (found.isEmpty()) {
            String problem = name + " has published no spec, so nothing can be marked as deprecated. Give --spec.";
            if (onlyDeprecated) {
                throw new ParleyException(problem);
            }
            warn(problem);
        }
        return found;
    }
}
