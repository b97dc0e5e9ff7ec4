package dev.parley.cli.internal;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.json.Json;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code parley completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and flags in bash and zsh.",
        footer = {"%nExamples:", "  source <(parley completion)", "  parley completion > ~/.parley-completion"})
final class ShellCompletionCommand implements Callable<Integer> {
    private final CommandConsole console;

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    ShellCompletionCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        String script = AutoComplete.bash("parley", Main.commandLine(console));
        if (options.json()) {
            console.print(Json.object().put("script", script));
        } else {
            console.out().print(script);
        }
        return ExitCode.SUCCESS;
    }
}
