package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.tasks.internal.transfer.TransferRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code parley pull}. */
@Command(
        name = "pull",
        sortOptions = false,
        description = {
            "Copy a whole registry into a folder, as a backup or to work without it.",
            "Any key will do, and others may go on writing. Keys, webhooks and the audit log are not part of it."
        },
        footer = {"%nExample:", "  parley pull backups/2027-01-31 --store https://parley.example.org"})
public final class PullStoreCommand extends AbstractTransferCommand {
    @Parameters(paramLabel = "FOLDER", description = "The target folder. It is created if it is missing.")
    private String folder = "";

    public PullStoreCommand(CommandConsole console) {
        super(console);
    }

    @Override
    public Integer call() {
        return transfer(TransferRequest.Direction.PULL, folder);
    }
}
