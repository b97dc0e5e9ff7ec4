package dev.parley.cli.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.tasks.internal.deploy.DeploymentRecorder;
import picocli.CommandLine.Command;

/** {@code parley retire-release}. */
@Command(
        name = "retire-release",
        sortOptions = false,
        description = "Record that a released version is no longer supported.",
        footer = {"%nExample:", "  parley retire-release --service castle-app --version 2.9 --environment production"})
public final class RetireReleaseCommand extends AbstractDeploymentEventCommand {
    public RetireReleaseCommand(CommandConsole console) {
        super(console);
    }

    /** In a pipeline, {@code parley.version} is the new version, so it is never used as the version to retire. */
    @Override
    DeploymentRecorder.Outcome apply(DeploymentRecorder deploymentRecorder) {
        return deploymentRecorder.retire(
                givenVersion().orElseThrow(() -> new ParleyException("Give the --version to retire.")));
    }

    @Override
    String describeNewState(DeploymentRecorder deploymentRecorder) {
        return deploymentRecorder.service() + " " + version() + " is retired from " + deploymentRecorder.environment();
    }
}
