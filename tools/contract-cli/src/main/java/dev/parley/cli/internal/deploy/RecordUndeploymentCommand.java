package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.version.deployment.DeploymentEvent;
import picocli.CommandLine.Command;

/** {@code parley record-undeployment}. */
@Command(
        name = "record-undeployment",
        sortOptions = false,
        description = {
            "Record that a service is no longer deployed in an environment.",
            "The version before it does not come back. With --version, it must be the deployed one."
        },
        footer = {"%nExample:", "  parley record-undeployment --service castle-client --environment staging"})
public final class RecordUndeploymentCommand extends AbstractDeploymentEventCommand {
    public RecordUndeploymentCommand(CommandConsole console) {
        super(console, DeploymentEvent.Action.UNDEPLOYED);
    }
}
