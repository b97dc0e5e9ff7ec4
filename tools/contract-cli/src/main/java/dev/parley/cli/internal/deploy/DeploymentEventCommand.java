package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands that record a version entering or leaving an environment. */
public abstract class DeploymentEventCommand extends AbstractCommand {
    private final DeploymentEvent.Action action;

    @Option(names = "--service", required = true, paramLabel = "NAME", description = "The service.")
    private String service = "";

    @Option(names = "--version", paramLabel = "VERSION", description = "Its published version.")
    private Optional<String> version = Optional.empty();

    @Option(names = "--environment", paramLabel = "NAME", description = "The environment. Default: parley.environment.")
    private Optional<String> environment = Optional.empty();

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Who did it, for the history. Default: your user name. A registry takes the key's owner.")
    private Optional<String> by = Optional.empty();

    DeploymentEventCommand(DeploymentEvent.Action action) {
        this.action = action;
    }

    @Override
    public final Integer call() {
        RecordDeploymentTask.Request request =
                new RecordDeploymentTask.Request(action, service, version, environment, by);
        RecordDeploymentTask.Result result = RecordDeploymentTask.run(request, project());
        result.warnings().forEach(project()::warn);
        return printReport(result.toJson(), result.summary());
    }

    @Command(
            name = "record-deployment",
            description = {
                "Record that a version is deployed, in place of the one before it.",
                "To record a rollback, or to fix a mistake, record the earlier version again."
            },
            footer = "  parley record-deployment --service castle-service --version 1.4.0 --environment production")
    public static final class RecordDeployment extends DeploymentEventCommand {
        RecordDeployment() {
            super(DeploymentEvent.Action.DEPLOYED);
        }
    }

    @Command(
            name = "record-undeployment",
            description = {
                "Record that a service is no longer deployed in an environment.",
                "The version before it does not come back. With --version, it must be the deployed one."
            },
            footer = "  parley record-undeployment --service castle-client --environment staging")
    public static final class RecordUndeployment extends DeploymentEventCommand {
        RecordUndeployment() {
            super(DeploymentEvent.Action.UNDEPLOYED);
        }
    }

    @Command(
            name = "record-release",
            description = {
                "Record that a version is released, as a mobile app is.",
                "It stays live beside the others until it is retired."
            },
            footer = "  parley record-release --service castle-app --version 3.2 --environment production")
    public static final class RecordRelease extends DeploymentEventCommand {
        RecordRelease() {
            super(DeploymentEvent.Action.RELEASED);
        }
    }

    @Command(
            name = "retire-release",
            description = "Record that a released version is no longer supported.",
            footer = "  parley retire-release --service castle-app --version 2.9 --environment production")
    public static final class RetireRelease extends DeploymentEventCommand {
        RetireRelease() {
            super(DeploymentEvent.Action.RETIRED);
        }
    }
}
