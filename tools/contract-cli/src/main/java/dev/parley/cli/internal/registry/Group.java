package dev.parley.cli.internal.registry;

import static java.util.Objects.requireNonNull;

import dev.parley.cli.internal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that only holds its subcommands. */
abstract class Group {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** One of them. Picocli makes it, so it has its terminal from its group. */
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
