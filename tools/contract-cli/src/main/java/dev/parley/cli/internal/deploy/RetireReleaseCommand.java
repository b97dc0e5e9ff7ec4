package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.version.deployment.DeploymentEvent;
import picocli.CommandLine.Command;

/** {@code parley retire-release}. */
@Command(
        name = "retire-release",
        sortOptions = false,
        description = "Record that a released version is no longer supported.",
        footer = {"%nExample:", "  parley retire-release --service castle-app --version 2.9 --environment production"})
public final class RetireReleaseCommand extends AbstractDeploymentEventCommand {
    public RetireReleaseCommand(CommandConsole console) {
        super(console, DeploymentEvent.Action.RETIRED);
    }
}
