package dev.parley.cli.internal.transfer;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.integrity.StoreIntegrityCheck;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.file.FolderListings;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * {@code parley pull}. The registry is first downloaded to a staging folder, so the target folder gets a complete store
 * or nothing.
 */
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
        StoreCopier.ConflictOptions conflictOptions = conflictOptions();
        FolderDocumentFiles destination = folderAt(folder);
        RemoteStore registry = registry().remote();
        // Check the URL and the key first, so that a wrong one creates no folder.
        registry.client().get("/api/me");
        return destination.store().change(none -> {
            FolderDocumentFiles staging = new FolderDocumentFiles(destination.scratchPath("pull"));
            FolderListings.deleteTree(staging.root());
            try {
                boolean isIntact = fetch(registry, staging);
                return Math.max(
                        merge(staging, destination, conflictOptions),
                        isIntact ? ExitCode.SUCCESS : ExitCode.CHECK_FAILED);
            } finally {
                FolderListings.deleteTree(staging.root());
            }
        });
    }

    /** Returns false if the registry itself is damaged. A copy of it is still better than none. */
    private boolean fetch(RemoteStore registry, FolderDocumentFiles staging) {
        boolean isSnapshot = RegistryDownloader.download(staging, registry);
        try {
            for (String service : staging.services()) {
                if (staging.hasAny(service, DocumentKind.DEPLOYMENTS)) {
                    new StoreIntegrityCheck(staging.store())
                            .addReceipts(staging.store().find(DocumentSelector.of(service, DocumentKind.DEPLOYMENTS)));
                }
            }
            staging.requireIntact();
        } catch (ParleyException e) {
            if (!isSnapshot) {
                throw RegistryDownloader.keptChangingError(registry, e);
            }
            console.printToStderr("The registry's store is damaged or incomplete, and is copied as it is: "
                    + String.valueOf(e.getMessage()).replace(staging.store().location(), folder));
            return false;
        }
        if (!isSnapshot) {
            console.printToStderr("parley: warning: " + registry.location()
                    + " kept changing. The copy is a complete store, but its parts were read at different times.");
        }
        return true;
    }

    private int merge(
            FolderDocumentFiles staging, FolderDocumentFiles destination, StoreCopier.ConflictOptions conflictOptions) {
        Optional<TransferCounts> conflicts = StoreCopier.findConflicts(staging, destination, conflictOptions);
        if (conflicts.isPresent()) {
            return reportConflicts(conflicts.get(), folder);
        }
        AtomicFileWriter.replace(destination.unfinishedPullMarker(), "");
        TransferCounts counts = StoreCopier.run(staging, destination, conflictOptions);
        FolderListings.deleteTree(destination.unfinishedPullMarker());
        return report(counts, folder);
    }
}
