package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.tasks.internal.transfer.TransferRequest;
import dev.parley.tasks.internal.transfer.TransferResult;
import dev.parley.tasks.internal.transfer.TransferTask;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The base class of {@code push} and {@code pull}, with their conflict options and their output. */
abstract class AbstractTransferCommand implements Callable<Integer> {
    final CommandConsole console;

    @Option(names = "--force", description = "Overwrite documents that the destination has with other content.")
    private boolean overwrites;

    @Option(names = "--keep", description = "Leave such documents as they are, and copy the rest.")
    private boolean keeps;

    @Option(names = "--revive", description = "Make deployments live again that have ended in the destination.")
    private boolean revives;

    @Mixin
    CommonCommandOptions options = new CommonCommandOptions();

    AbstractTransferCommand(CommandConsole console) {
        this.console = console;
    }

    final int transfer(TransferRequest.Direction direction, @Nullable String folder) {
        TransferRequest request =
                new TransferRequest(direction, Optional.ofNullable(folder), overwrites, keeps, revives);
        TransferResult result = TransferTask.run(request, options.project(console));
        result.problems().forEach(console::printToStderr);
        if (options.json()) {
            console.print(result.json());
        } else {
            result.summary().ifPresent(console::print);
        }
        return result.passed() ? ExitCode.SUCCESS : ExitCode.CHECK_FAILED;
    }
}
