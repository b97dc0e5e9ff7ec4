package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.Terminal;
import dev.parley.internal.version.Rollout;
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
public final class RecordDeploymentCommand extends RolloutCommand {
    public RecordDeploymentCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Rollout.Outcome apply(Rollout rollout) {
        return rollout.deploy(version());
    }

    @Override
    String state(Rollout rollout) {
        return rollout.service() + " " + version() + " is deployed in " + rollout.environment();
    }
}
