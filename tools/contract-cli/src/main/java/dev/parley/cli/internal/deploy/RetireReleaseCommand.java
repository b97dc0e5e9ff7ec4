package dev.parley.cli.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.version.Rollout;
import picocli.CommandLine.Command;

/** {@code parley retire-release}. */
@Command(
        name = "retire-release",
        sortOptions = false,
        description = "Record that a released version is no longer supported.",
        footer = {"%nExample:", "  parley retire-release --service castle-app --version 2.9 --environment production"})
public final class RetireReleaseCommand extends RolloutCommand {
    public RetireReleaseCommand(Terminal terminal) {
        super(terminal);
    }

    /** In a pipeline, {@code parley.version} is the new version, so it is never used as the version to retire. */
    @Override
    Rollout.Outcome apply(Rollout rollout) {
        return rollout.retire(givenVersion().orElseThrow(() -> new ParleyException("Give the --version to retire.")));
    }

    @Override
    String state(Rollout rollout) {
        return rollout.service() + " " + version() + " is retired from " + rollout.environment();
    }
}
