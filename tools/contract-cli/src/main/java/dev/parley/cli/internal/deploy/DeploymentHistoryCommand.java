package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.RequestNames;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.deploy.RollbackVersionFinder;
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
public final class DeploymentHistoryCommand extends AbstractStoreCommand {
    @Option(names = "--service", required = true, paramLabel = "NAME", description = "The service.")
    private String service = "";

    @Option(names = "--environment", paramLabel = "NAME", description = "The environment. Default: parley.environment.")
    private @Nullable String environment;

    public DeploymentHistoryCommand(CommandConsole console) {
        super(console);
    }

    @Override
    public Integer call() {
        String name = RequestNames.validate("service", service);
        String environmentName =
                RequestNames.orSetting(Optional.ofNullable(environment), Setting.ENVIRONMENT, options.project(console));
        DeploymentRepository deployments = new DeploymentRepository(store());
        new VersionRepository(store()).requireService(name);
        deployments.requireEnvironment(environmentName);
        Optional<String> lastSafeVersion =
                RollbackVersionFinder.lastSafeVersion(store(), name, environmentName, options.project(console));
        List<DeploymentEvent> live = deployments.liveEvents(name, environmentName);
        TextTable table = new TextTable("WHEN (UTC)", "EVENT", "VERSION", "BY", "");
        ObjectNode json = Json.object().put("lastSafe", lastSafeVersion.orElse(null));
        ArrayNode events = json.putArray("events");
        for (DeploymentEvent event : deployments.history(name, environmentName)) {
            table.addRow(
                    formatTime(event.at()),
                    EnumNames.of(event.action()),
                    event.version(),
                    event.by(),
                    live.contains(event) ? "live" : "");
            events.add(VersionJson.of(event, live.contains(event)));
        }
        return print(
                json,
                events.isEmpty()
                        ? TextTable.oneLine(name + " has never been in " + environmentName + ".")
                        : table + "\n\n"
                                + TextTable.oneLine(
                                        lastSafeVersion
                                                .map(version -> "The last version that is safe to roll back to is "
                                                        + version + ".")
                                                .orElse(
                                                        "No earlier deployment is known to be safe. `parley can-i-deploy` shows what is missing for each.")));
    }
}
