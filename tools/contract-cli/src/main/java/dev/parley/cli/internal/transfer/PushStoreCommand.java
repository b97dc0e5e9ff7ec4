package dev.parley.cli.internal.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.OnlineRegistryStore;
import dev.parley.internal.offline.UploadCounts;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.text.Text;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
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
        return folder == null ? sendPendingDrafts() : copy(folderAt(folder));
    }

    private int sendPendingDrafts() {
        if (!conflictOptions().equals(new StoreCopier.ConflictOptions(false, false, false))) {
            throw new ParleyException("--force, --keep and --revive are for a folder. Name one, or leave them out.");
        }
        OnlineRegistryStore registry = registry();
        UploadCounts uploaded = registry.uploadPending(any -> true);
        if (options.json()) {
            console.print(Json.object().put("recordings", uploaded.recordings()).put("drafts", uploaded.drafts()));
        } else if (uploaded.recordings() == 0) {
            console.print("No drafts are waiting for " + registry.location()
                    + ". To copy a whole store there, name its folder.");
        } else {
            console.print("Sent " + Text.count(uploaded.recordings(), "recording") + " to " + registry.location()
                    + ", with " + Text.count(uploaded.drafts(), "new draft") + ".");
        }
        return ExitCode.SUCCESS;
    }

    private int copy(FolderDocumentFiles source) {
        StoreCopier.ConflictOptions conflictOptions = conflictOptions();
        OnlineRegistryStore registry = registry();
        requireSendable(source);
        TransferDestination destination = new RegistryTransferDestination(registry.remote());
        Optional<TransferCounts> conflicts = StoreCopier.findConflicts(source, destination, conflictOptions);
        if (conflicts.isPresent()) {
            return reportConflicts(conflicts.get(), registry.location());
        }
        try {
            return report(StoreCopier.run(source, destination, conflictOptions), registry.location());
        } catch (RegistryUnreachableException e) {
            throw new ParleyException(
                    e.getMessage() + " It may have only a part of the folder: push again to finish.", e);
        } finally {
            registry.markChanged();
        }
    }

    private static void requireSendable(FolderDocumentFiles source) {
        if (Files.exists(source.unfinishedPullMarker())) {
            throw new ParleyException(
                    "A pull into " + source.root() + " was stopped, so it has only a part of a store. Pull again.");
        }
        AtomicLong count = new AtomicLong();
        source.kinds()
                .forEach(kind -> source.forEach(kind, stored -> {
                    count.incrementAndGet();
                    if (Json.compact(stored.requireReadable()).getBytes(UTF_8).length
                            > InputLimits.BODY_BYTES - 2 * StoreCopier.OVERHEAD_BYTES) {
                        throw new ParleyException(
                                stored.location() + " is larger than the "
                                        + InputLimits.BODY_BYTES / InputLimits.MEGABYTE
                                        + " MB that a registry takes. Clear its version with `parley retention`, or keep this store in a folder.");
                    }
                }));
        if (count.get() == 0) {
            throw new ParleyException(
                    "There is no store in " + source.root() + ". Name the folder that has the services' folders.");
        }
        source.requireIntact();
    }
}
