package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.tasks.internal.deploy.DeploymentRecorder;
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
        super(console);
    }

    @Override
    DeploymentRecorder.Outcome apply(DeploymentRecorder deploymentRecorder) {
        return deploymentRecorder.undeploy(givenVersion());
    }

    @Override
    String describeNewState(DeploymentRecorder deploymentRecorder) {
        return deploymentRecorder.service()
                + givenVersion().map(version -> " " + version).orElse("") + " is no longer deployed in "
                + deploymentRecorder.environment();
    }
}
