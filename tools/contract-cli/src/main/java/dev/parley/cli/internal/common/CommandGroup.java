package dev.parley.cli.internal.common;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that only groups its subcommands. */
@Command(footerHeading = "%nExamples:%n")
public abstract class CommandGroup {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    final List<Class<?>> subcommands;

    protected CommandGroup(Class<?>... subcommands) {
        this.subcommands = List.of(subcommands);
    }
}
