package dev.parley.cli.internal;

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
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private CommonOptions options = new CommonOptions();

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String script = AutoComplete.bash("parley", Main.commandLine(terminal));
        if (options.json()) {
            terminal.print(Json.object().put("script", script));
        } else {
            terminal.out().print(script);
        }
        return Exit.FINE;
    }
}
