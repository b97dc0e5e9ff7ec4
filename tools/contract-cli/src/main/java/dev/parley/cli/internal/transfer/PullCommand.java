package dev.parley.cli.internal.transfer;

import dev.parley.ParleyException;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.Selection;
import dev.parley.internal.text.AtomicFile;
import dev.parley.internal.version.Wholeness;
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
public final class PullCommand extends TransferCommand {
    @Parameters(paramLabel = "FOLDER", description = "The target folder. It is created if it is missing.")
    private String folder = "";

    public PullCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Transfer.Choices choices = choices();
        StoreFolder destination = folderAt(folder);
        RemoteStore registry = registry().remote();
        // Check the URL and the key first, so that a wrong one creates no folder.
        registry.client().get("/api/me");
        return destination.store().change(none -> {
            StoreFolder aside = new StoreFolder(destination.scratch("pull"));
            StoreFolder.delete(aside.root());
            try {
                boolean isWhole = fetch(registry, aside);
                return Math.max(merge(aside, destination, choices), isWhole ? Exit.FINE : Exit.FINDING);
            } finally {
                StoreFolder.delete(aside.root());
            }
        });
    }

    /** Returns false if the registry itself is damaged. A copy of it is still better than none. */
    private boolean fetch(RemoteStore registry, StoreFolder aside) {
        boolean isOneMoment = Download.into(aside, registry);
        try {
            for (String service : aside.services()) {
                if (aside.hasAny(service, Kinds.DEPLOYMENTS)) {
                    new Wholeness(aside.store())
                            .addReceipts(aside.store().find(Selection.of(service, Kinds.DEPLOYMENTS)));
                }
            }
            aside.requireWhole();
        } catch (ParleyException e) {
            if (!isOneMoment) {
                throw Download.tooBusy(registry, e);
            }
            terminal.tell("The registry's store is damaged or incomplete, and is copied as it is: "
                    + String.valueOf(e.getMessage()).replace(aside.store().location(), folder));
            return false;
        }
        if (!isOneMoment) {
            terminal.tell(
                    "parley: warning: " + registry.location()
                            + " kept changing. The copy is a complete store, but its parts were read at different times.");
        }
        return true;
    }

    private int merge(StoreFolder aside, StoreFolder destination, Transfer.Choices choices) {
        Optional<Tally> objection = Transfer.objection(aside, destination, choices);
        if (objection.isPresent()) {
            return refuse(objection.get(), folder);
        }
        AtomicFile.replace(destination.unfinishedPull(), "");
        Tally tally = Transfer.run(aside, destination, choices);
        StoreFolder.delete(destination.unfinishedPull());
        return report(tally, folder);
    }
}
