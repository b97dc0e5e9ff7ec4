package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.tasks.internal.deploy.RecordDeploymentRequest;
import dev.parley.tasks.internal.deploy.RecordDeploymentResult;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The base class of the commands that record a version entering or leaving an environment. */
abstract class AbstractDeploymentEventCommand extends AbstractStoreCommand {
    private final DeploymentEvent.Action action;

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

    AbstractDeploymentEventCommand(CommandConsole console, DeploymentEvent.Action action) {
        super(console);
        this.action = action;
    }

    @Override
    public final Integer call() {
        RecordDeploymentRequest request = new RecordDeploymentRequest(
                action,
                service,
                Optional.ofNullable(version),
                Optional.ofNullable(environment),
                Optional.ofNullable(by));
        RecordDeploymentResult result = RecordDeploymentTask.run(request, options.project(console));
        result.warnings().forEach(this::warn);
        return print(result.toJson(), result.summary());
    }
}
