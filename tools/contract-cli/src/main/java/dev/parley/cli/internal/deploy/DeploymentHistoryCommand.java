package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.NameArgumentValidator;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.deploy.FindRollbackTask;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley history}. */
@Command(
        name = "history",
        description = "Show a service's history in an environment, and the version to roll back to.",
        footer = "  parley history --service castle-service --environment production")
public final class DeploymentHistoryCommand extends AbstractCommand {
    @Option(names = "--service", required = true, paramLabel = "NAME", description = "The service.")
    private String service = "";

    @Option(names = "--environment", paramLabel = "NAME", description = "The environment. Default: parley.environment.")
    private @Nullable String environment;

    @Override
    public Integer call() {
        String name = NameArgumentValidator.validate("service", service);
        String environmentName =
                NameArgumentValidator.orSetting(Optional.ofNullable(environment), Setting.ENVIRONMENT, project());
        DeploymentRepository deployments = new DeploymentRepository(store());
        new VersionRepository(store()).requireService(name);
        deployments.requireEnvironment(environmentName);
        Optional<String> lastSafe =
                FindRollbackTask.run(new FindRollbackTask.Request(name, environmentName), project());
        List<DeploymentEvent> live = deployments.liveEvents(name, environmentName);
        TextTable table = new TextTable("WHEN (UTC)", "EVENT", "VERSION", "BY", "");
        ObjectNode json = Json.object().put("lastSafe", lastSafe.orElse(null));
        ArrayNode events = json.putArray("events");
        for (DeploymentEvent event : deployments.history(name, environmentName)) {
            boolean isLive = live.contains(event);
            String time = DeploymentStatusCommand.formatTime(event.at());
            table.addRow(time, EnumNames.of(event.action()), event.version(), event.by(), isLive ? "live" : "");
            events.add(VersionJson.of(event, isLive));
        }
        if (events.isEmpty()) {
            return print(json, Text.oneLine(name + " has never been in " + environmentName + "."));
        }
        String advice = lastSafe.isPresent()
                ? "The last version that is safe to roll back to is " + lastSafe.get() + "."
                : "No earlier deployment is known to be safe. `parley can-i-deploy` shows what is missing for each.";
        return print(json, table + "\n\n" + Text.oneLine(advice));
    }
}
