package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.deploy.AddEnvironmentsTask;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code parley environments}. */
@Command(
        name = "environments",
        description = {
            "List the environments, or add one.",
            "An environment also exists once something is deployed there."
        },
        footer = {"  parley environments", "  parley environments add production"})
public final class EnvironmentsCommand extends AbstractCommand {
    enum Action {
        LIST,
        ADD
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "ACTION", description = "list (the default) or add.")
    private Action action = Action.LIST;

    @Parameters(index = "1..*", paramLabel = "NAME", description = "The environments to add.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() {
        rejectIf(
                names.isEmpty() == (action == Action.ADD),
                "Run `parley environments`, or `parley environments add NAME`.");
        AddEnvironmentsTask.run(new AddEnvironmentsTask.Request(names), project());
        DeploymentRepository deployments = new DeploymentRepository(store());
        TextTable table = new TextTable("ENVIRONMENT", "LIVE");
        ArrayNode json = Json.array();
        for (String environment : deployments.environments().all()) {
            long services = deployments.liveEvents(null, environment).stream()
                    .map(DeploymentEvent::service)
                    .distinct()
                    .count();
            table.addRow(environment, Text.count(services, "service"));
            json.addObject().put("name", environment).put("services", services);
        }
        String ifNone =
                "There is no environment in " + store().location() + ". Run `parley environments add production`.";
        return print(json, json.isEmpty() ? ifNone : table.toString());
    }
}
