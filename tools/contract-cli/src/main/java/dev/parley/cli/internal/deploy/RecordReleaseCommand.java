package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.version.deployment.DeploymentEvent;
import picocli.CommandLine.Command;

/** {@code parley record-release}. */
@Command(
        name = "record-release",
        sortOptions = false,
        description = {
            "Record that a version is released, as a mobile app is.",
            "It stays live beside the others until it is retired."
        },
        footer = {"%nExample:", "  parley record-release --service castle-app --version 3.2 --environment production"})
public final class RecordReleaseCommand extends AbstractDeploymentEventCommand {
    public RecordReleaseCommand(CommandConsole console) {
        super(console, DeploymentEvent.Action.RELEASED);
    }
}
