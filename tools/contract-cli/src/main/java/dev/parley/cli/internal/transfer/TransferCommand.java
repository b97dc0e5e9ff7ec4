package dev.parley.cli.internal.transfer;

import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.offline.SharedStore;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The base class of {@code push} and {@code pull}, with their conflict options and their output. */
abstract class TransferCommand implements Callable<Integer> {
    final Terminal terminal;

    @Option(names = "--force", description = "Overwrite documents that the destination has with other content.")
    private boolean overwrites;

    @Option(names = "--keep", description = "Leave such documents as they are, and copy the rest.")
    private boolean keeps;

    @Option(names = "--revive", description = "Make deployments live again that have ended in the destination.")
    private boolean revives;

    @Mixin
    CommonOptions options = new CommonOptions();

    TransferCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    final SharedStore registry() {
        return SharedStore.of(StoreFactory.open(options.settings()))
                .orElseThrow(() ->
                        new ParleyException("This needs a registry. Give its URL with --store, or in PARLEY_STORE."));
    }

    final Transfer.Choices choices() {
        if (overwrites && keeps) {
            throw new ParleyException("--force overwrites what --keep would leave. Give one of them.");
        }
        return new Transfer.Choices(overwrites, keeps, revives);
    }

    static StoreFolder folderAt(String name) {
        if (name.isBlank() || Store.isUrl(name)) {
            throw new ParleyException("Name a folder, such as contracts. The registry's URL goes in --store.");
        }
        try {
            Path path = Path.of(name).toAbsolutePath().normalize();
            if (Files.isRegularFile(path)) {
                throw new ParleyException(name + " is a file. Name a folder, such as contracts.");
            }
            return new StoreFolder(path);
        } catch (InvalidPathException e) {
            throw new ParleyException(name + " is not a folder's path. Name one such as contracts.", e);
        }
    }

    final int refuse(Tally tally, String destination) {
        terminal.tell("Nothing was copied: " + destination + " has " + Text.count(tally.differing, "document")
                + " with other content." + names(tally)
                + "\nAdd --force to overwrite what differs, or --keep to leave it and copy the rest.");
        if (options.json()) {
            terminal.print(tally.json());
        }
        return Exit.FINDING;
    }

    final int report(Tally tally, String destination) {
        if (tally.differing > 0) {
            terminal.tell("Left as " + destination + " has them:" + names(tally));
        }
        if (tally.ended > 0) {
            terminal.tell("Not made live again, having ended in " + destination + ": "
                    + Text.count(tally.ended, "deployment") + ". See --revive.");
        }
        if (options.json()) {
            terminal.print(tally.json());
        } else {
            terminal.print("Copied " + Text.count(tally.copied + tally.overwritten, "document") + " to " + destination
                    + (tally.overwritten == 0 ? "" : ", " + tally.overwritten + " over other content")
                    + (tally.same == 0 ? "." : "; it had " + tally.same + " already."));
        }
        // Another writer changed a document after the dry run.
        return tally.differing > 0 && !keeps ? Exit.FINDING : Exit.FINE;
    }

    private static String names(Tally tally) {
        int more = tally.differing - tally.differingNames.size();
        return "\n  " + String.join("\n  ", tally.differingNames) + (more == 0 ? "" : "\n  and " + more + " more");
    }
}
