package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.Terminal;
import dev.parley.internal.version.Rollout;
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
public final class RecordUndeploymentCommand extends RolloutCommand {
    public RecordUndeploymentCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Rollout.Outcome apply(Rollout rollout) {
        return rollout.undeploy(givenVersion());
    }

    @Override
    String state(Rollout rollout) {
        return rollout.service() + givenVersion().map(version -> " " + version).orElse("")
                + " is no longer deployed in " + rollout.environment();
    }
}
