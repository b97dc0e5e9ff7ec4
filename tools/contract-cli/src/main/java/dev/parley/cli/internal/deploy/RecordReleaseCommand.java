package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.Terminal;
import dev.parley.internal.version.Rollout;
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
public final class RecordReleaseCommand extends RolloutCommand {
    public RecordReleaseCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Rollout.Outcome apply(Rollout rollout) {
        return rollout.release(version());
    }

    @Override
    String state(Rollout rollout) {
        return rollout.service() + " " + version() + " is released in " + rollout.environment();
    }
}
