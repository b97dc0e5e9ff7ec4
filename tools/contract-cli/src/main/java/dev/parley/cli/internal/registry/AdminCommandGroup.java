package dev.parley.cli.internal.registry;

import static java.util.Objects.requireNonNull;

import dev.parley.cli.internal.common.CommandConsole;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** An admin command that only groups its subcommands. */
abstract class AdminCommandGroup {
    private final CommandConsole console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** A subcommand. Picocli instantiates it, so it gets its console from the parent command. */
    abstract static class GroupSubcommand extends AbstractAdminCommand {
        @ParentCommand
        private @Nullable AdminCommandGroup group;

        @Override
        final CommandConsole console() {
            return requireNonNull(group).console;
        }
    }

    AdminCommandGroup(CommandConsole console) {
        this.console = console;
    }
}
