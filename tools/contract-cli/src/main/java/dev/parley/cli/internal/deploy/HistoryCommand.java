package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.deploy.Rollback;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Versions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley history}. */
@Command(
        name = "history",
        sortOptions = false,
        description = "Show a service's history in an environment, and the version to roll back to.",
        footer = {"%nExample:", "  parley history --service castle-service --environment production"})
public final class HistoryCommand extends StoreCommand {
    @Option(names = "--service", required = true, paramLabel = "NAME", description = "The service.")
    private String service = "";

    @Option(names = "--environment", paramLabel = "NAME", description = "The environment. Default: parley.environment.")
    private @Nullable String environment;

    public HistoryCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        String name = name("service", service);
        String there = flagOrSetting("environment", environment);
        Deployments deployments = new Deployments(store());
        new Versions(store()).requireService(name);
        deployments.requireEnvironment(there);
        Optional<String> safe = Rollback.lastSafe(store(), name, there, options.settings());
        List<Event> live = deployments.live(name, there);
        Table table = new Table("WHEN (UTC)", "EVENT", "VERSION", "BY", "");
        ObjectNode json = Json.object().put("lastSafe", safe.orElse(null));
        ArrayNode events = json.putArray("events");
        for (Event event : deployments.history(name, there)) {
            table.row(
                    time(event.at()),
                    StoredFixture.word(event.action()),
                    event.version(),
                    event.by(),
                    live.contains(event) ? "live" : "");
            events.add(shown(event.document()).put("live", live.contains(event)));
        }
        return print(
                json,
                events.isEmpty()
                        ? Table.oneLine(name + " has never been in " + there + ".")
                        : table + "\n\n"
                                + Table.oneLine(
                                        safe.map(version -> "The last version that is safe to roll back to is "
                                                        + version + ".")
                                                .orElse(
                                                        "No earlier deployment is known to be safe. `parley can-i-deploy` shows what is missing for each.")));
    }
}
