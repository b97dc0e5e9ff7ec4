package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.version.deployment.DeploymentEvent;
import picocli.CommandLine.Command;

/** {@code parley record-deployment}. */
@Command(
        name = "record-deployment",
        sortOptions = false,
        description = {
            "Record that a version is deployed, in place of the one before it.",
            "To record a rollback, or to fix a mistake, record the earlier version again."
        },
        footer = {
            "%nExample:",
            "  parley record-deployment --service castle-service --version 1.4.0 --environment production"
        })
public final class RecordDeploymentCommand extends AbstractDeploymentEventCommand {
    public RecordDeploymentCommand(CommandConsole console) {
        super(console, DeploymentEvent.Action.DEPLOYED);
    }
}
