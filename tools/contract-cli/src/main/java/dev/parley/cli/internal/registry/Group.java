package dev.parley.cli.internal.registry;

import static java.util.Objects.requireNonNull;

import dev.parley.cli.internal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** An admin command that only groups its subcommands. */
abstract class Group {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** A subcommand. Picocli instantiates it, so it gets its console from the parent command. */
    abstract static class Member extends AdminCommand {
        @ParentCommand
        private @Nullable Group group;

        @Override
        final Terminal terminal() {
            return requireNonNull(group).terminal;
        }
    }

    Group(Terminal terminal) {
        this.terminal = terminal;
    }
}
