package dev.parley.cli.internal.transfer;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.offline.OnlineRegistryStore;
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

    final OnlineRegistryStore registry() {
        return OnlineRegistryStore.of(StoreFactory.open(options.project(console)))
                .orElseThrow(() ->
                        new ParleyException("This needs a registry. Give its URL with --store, or in PARLEY_STORE."));
    }

    final StoreCopier.ConflictOptions conflictOptions() {
        if (overwrites && keeps) {
            throw new ParleyException("--force overwrites what --keep would leave. Give one of them.");
        }
        return new StoreCopier.ConflictOptions(overwrites, keeps, revives);
    }

    final FolderDocumentFiles folderAt(String name) {
        if (name.isBlank() || Store.isUrl(name)) {
            throw new ParleyException("Name a folder, such as contracts. The registry's URL goes in --store.");
        }
        try {
            Path path = console.project().shorten(Path.of(name));
            if (Files.isRegularFile(path)) {
                throw new ParleyException(name + " is a file. Name a folder, such as contracts.");
            }
            return new FolderDocumentFiles(path);
        } catch (InvalidPathException e) {
            throw new ParleyException(name + " is not a folder's path. Name one such as contracts.", e);
        }
    }

    final int reportConflicts(TransferCounts counts, String destination) {
        console.printToStderr("Nothing was copied: " + destination + " has " + Text.count(counts.differing, "document")
                + " with other content." + formatDifferingPaths(counts)
                + "\nAdd --force to overwrite what differs, or --keep to leave it and copy the rest.");
        if (options.json()) {
            console.print(counts.toJson());
        }
        return ExitCode.CHECK_FAILED;
    }

    final int report(TransferCounts counts, String destination) {
        if (counts.differing > 0) {
            console.printToStderr("Left as " + destination + " has them:" + formatDifferingPaths(counts));
        }
        if (counts.alreadyEnded > 0) {
            console.printToStderr("Not made live again, having ended in " + destination + ": "
                    + Text.count(counts.alreadyEnded, "deployment") + ". See --revive.");
        }
        if (options.json()) {
            console.print(counts.toJson());
        } else {
            console.print("Copied " + Text.count(counts.copied + counts.overwritten, "document") + " to " + destination
                    + (counts.overwritten == 0 ? "" : ", " + counts.overwritten + " over other content")
                    + (counts.identical == 0 ? "." : "; it had " + counts.identical + " already."));
        }
        // Another writer changed a document after the dry run.
        return counts.differing > 0 && !keeps ? ExitCode.CHECK_FAILED : ExitCode.SUCCESS;
    }

    private static String formatDifferingPaths(TransferCounts counts) {
        int more = counts.differing - counts.differingPaths.size();
        return "\n  " + String.join("\n  ", counts.differingPaths) + (more == 0 ? "" : "\n  and " + more + " more");
    }
}
