package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.tasks.internal.transfer.TransferRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code parley push}. */
@Command(
        name = "push",
        sortOptions = false,
        description = {
            "Send waiting drafts to a registry, or copy a whole folder into it.",
            "Drafts need a key with the record scope, and a folder needs an admin key. It is safe to repeat."
        },
        footer = {
            "%nExamples:",
            "  parley push --store https://parley.example.org",
            "  parley push contracts --store https://parley.example.org"
        })
public final class PushStoreCommand extends AbstractTransferCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A store to copy. Without it, sends the drafts that this build's tests could not send.")
    private @Nullable String folder;

    public PushStoreCommand(CommandConsole console) {
        super(console);
    }

    @Override
    public Integer call() {
        return transfer(TransferRequest.Direction.PUSH, folder);
    }
}
