package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.tasks.internal.transfer.TransferTask;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley push} and {@code parley pull}. */
public abstract class TransferCommand extends AbstractCommand {
    @Option(names = "--force", description = "Overwrite documents that the destination has with other content.")
    private boolean overwrites;

    @Option(names = "--keep", description = "Leave such documents as they are, and copy the rest.")
    private boolean keeps;

    @Option(names = "--revive", description = "Make deployments live again that have ended in the destination.")
    private boolean revives;

    final int transfer(TransferTask.Direction direction, @Nullable String folder) {
        TransferTask.Request request =
                new TransferTask.Request(direction, Optional.ofNullable(folder), overwrites, keeps, revives);
        TransferTask.Result result = TransferTask.run(request, project());
        result.problems().forEach(console::printToStderr);
        if (isJson()) {
            console.print(result.toJson());
        } else {
            result.summary().ifPresent(console::print);
        }
        return ExitCode.of(result.passed());
    }

    @Command(
            name = "push",
            description = {
                "Send waiting drafts to a registry, or copy a whole folder into it.",
                "Drafts need a key with the record scope, and a folder needs an admin key. It is safe to repeat."
            },
            footer = {
                "  parley push --store https://parley.example.org",
                "  parley push contracts --store https://parley.example.org"
            })
    public static final class Push extends TransferCommand {
        @Parameters(
                arity = "0..1",
                paramLabel = "FOLDER",
                description = "A store to copy. Without it, sends the drafts that this build's tests could not send.")
        private @Nullable String folder;

        @Override
        public Integer call() {
            return transfer(TransferTask.Direction.PUSH, folder);
        }
    }

    @Command(
            name = "pull",
            description = {
                "Copy a whole registry into a folder, as a backup or to work without it.",
                "Any key will do, and others may go on writing. Keys, webhooks and the audit log are not part of it."
            },
            footer = "  parley pull backups/2027-01-31 --store https://parley.example.org")
    public static final class Pull extends TransferCommand {
        @Parameters(paramLabel = "FOLDER", description = "The target folder. It is created if it is missing.")
        private String folder = "";

        @Override
        public Integer call() {
            return transfer(TransferTask.Direction.PULL, folder);
        }
    }
}
