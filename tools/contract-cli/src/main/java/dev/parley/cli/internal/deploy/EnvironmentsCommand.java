package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code parley environments}. */
@Command(
        name = "environments",
        sortOptions = false,
        description = {
            "List the environments, or add one.",
            "An environment also exists once something is deployed there."
        },
        footer = {"%nExamples:", "  parley environments", "  parley environments add production"})
public final class EnvironmentsCommand extends StoreCommand {
    enum Action {
        LIST,
        ADD
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "ACTION", description = "list (the default) or add.")
    private Action action = Action.LIST;

    @Parameters(index = "1..*", paramLabel = "NAME", description = "The environments to add.")
    private List<String> names = new ArrayList<>();

    public EnvironmentsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (names.isEmpty() == (action == Action.ADD)) {
            throw new ParleyException("Run `parley environments`, or `parley environments add NAME`.");
        }
        Deployments deployments = new Deployments(store());
        names.stream().map(given -> name("environment", given)).toList().forEach(deployments::addEnvironment);
        Table table = new Table("ENVIRONMENT", "LIVE");
        ArrayNode json = Json.array();
        for (String environment : deployments.environments().all()) {
            long services = deployments.live(null, environment).stream()
                    .map(Event::service)
                    .distinct()
                    .count();
            table.row(environment, Text.count(services, "service"));
            json.addObject().put("name", environment).put("services", services);
        }
        return print(
                json,
                json.isEmpty()
                        ? "There is no environment in " + store().location()
                                + ". Run `parley environments add production`."
                        : table.toString());
    }
}
