package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.deploy.DeploymentRecorder;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The base class of the commands that record a version entering or leaving an environment. */
abstract class AbstractDeploymentEventCommand extends AbstractStoreCommand {
    @Option(names = "--service", required = true, paramLabel = "NAME", description = "The service.")
    private String service = "";

    @Option(names = "--version", paramLabel = "VERSION", description = "Its published version.")
    private @Nullable String version;

    @Option(names = "--environment", paramLabel = "NAME", description = "The environment. Default: parley.environment.")
    private @Nullable String environment;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Who did it, for the history. Default: your user name. A registry takes the key's owner.")
    private @Nullable String by;

    AbstractDeploymentEventCommand(CommandConsole console) {
        super(console);
    }

    abstract DeploymentRecorder.Outcome apply(DeploymentRecorder deploymentRecorder);

    /** Describes the resulting state, such as "web 1.0 is deployed in production". */
    abstract String describeNewState(DeploymentRecorder deploymentRecorder);

    @Override
    public final Integer call() {
        DeploymentRepository deployments = new DeploymentRepository(store());
        DeploymentRecorder deploymentRecorder = new DeploymentRecorder(
                store(),
                validateName("service", service),
                flagOrSetting("environment", environment),
                by == null ? FixtureReviewer.defaultReviewer() : by);
        Set<String> known = deployments.environments().all();
        DeploymentRecorder.Outcome outcome = apply(deploymentRecorder);
        if (outcome.isNewEnvironment() && !known.isEmpty()) {
            warn("\"" + deploymentRecorder.environment() + "\" is a new environment."
                    + NameSuggestions.hint(deploymentRecorder.environment(), known));
        }
        if (outcome.isChanged()) {
            warnIfConsumersLoseProvider(deployments, deploymentRecorder.service(), deploymentRecorder.environment());
        }
        ObjectNode json = Json.object()
                .put("service", deploymentRecorder.service())
                .put("environment", deploymentRecorder.environment())
                .put("changed", outcome.isChanged());
        json.putArray("ended")
                .addAll(outcome.ended().stream()
                        .map(event -> TextNode.valueOf(event.version()))
                        .toList());
        json.putArray("live")
                .addAll(deployments.liveEvents(deploymentRecorder.service(), deploymentRecorder.environment()).stream()
                        .map(event -> TextNode.valueOf(event.version()))
                        .distinct()
                        .toList());
        String ended = outcome.ended().stream().map(DeploymentEvent::version).collect(Collectors.joining(" and "));
        return print(
                json,
                TextTable.oneLine(describeNewState(deploymentRecorder)
                        + (!outcome.isChanged()
                                ? ", as was already recorded."
                                : ended.isEmpty() || givenVersion().equals(Optional.of(ended))
                                        ? "."
                                        : ". That ends " + ended + ".")));
    }

    private void warnIfConsumersLoseProvider(
            DeploymentRepository deployments, String provider, String environmentName) {
        if (deployments.liveEvents(provider, environmentName).isEmpty()) {
            deployments
                    .liveDependents(provider, environmentName)
                    .forEach(consumer -> warn(consumer + " is live there, and relies on " + provider + "."));
        }
    }

    final String version() {
        return flagOrSetting("version", version);
    }

    final Optional<String> givenVersion() {
        return optionalName("version", version);
    }
}
