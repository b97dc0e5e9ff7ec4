package dev.parley.cli.internal;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.json.Json;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code parley completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and flags in bash and zsh.",
        footer = {"  source <(parley completion)", "  parley completion > ~/.parley-completion"})
final class ShellCompletionCommand extends AbstractCommand {
    @Override
    public Integer call() {
        String script = AutoComplete.bash("parley", Main.commandLine(console));
        if (isJson()) {
            console.print(Json.object().put("script", script));
        } else {
            console.out().print(script);
        }
        return ExitCode.SUCCESS;
    }
}
