package dev.parley.tasks.internal.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.integrity.StoreIntegrityCheck;
import dev.parley.internal.InputLimits;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.file.FolderListings;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.OnlineRegistryStore;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.offline.UploadCounts;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Pushes a folder or pending drafts to a registry, or pulls a registry into a folder. */
public final class TransferTask {
    private final Request request;
    private final ProjectContext project;
    private final OnlineRegistryStore registry;
    private final List<String> problems = new ArrayList<>();
    private boolean isRegistryDamaged;

    /**
     * A copy between a folder and the project's registry. By default, nothing is copied if any document differs.
     *
     * @param folder a push without one sends the drafts that this build's tests could not send
     * @param overwrites whether to overwrite documents that the destination has with other content
     * @param keeps whether to leave such documents, and copy the rest
     * @param revives whether to make deployments live again that have ended in the destination
     */
    public record Request(
            Direction direction, Optional<String> folder, boolean overwrites, boolean keeps, boolean revives) {}

    public enum Direction {
        PUSH,
        PULL
    }

    /** The summary is empty if conflicts prevented the transfer. The problems say what was left out or is damaged. */
    public record Result(boolean passed, ObjectNode toJson, Optional<String> summary, List<String> problems) {}

    private TransferTask(Request request, ProjectContext project) {
        this.request = request;
        this.project = project;
        registry = OnlineRegistryStore.of(StoreFactory.open(project))
                .orElseThrow(() -> new ParleyException(
                        "This needs a registry. Give its URL with the option \"store\", or in PARLEY_STORE."));
    }

    public static Result run(Request request, ProjectContext project) {
        if (request.overwrites() && request.keeps()) {
            throw new ParleyException(
                    "The option \"force\" overwrites what the option \"keep\" would leave. Give one of them.");
        }
        boolean isPush = request.direction() == Direction.PUSH;
        if (isPush && request.folder().isEmpty()) {
            return new TransferTask(request, project).sendPendingDrafts();
        }
        String name = request.folder().orElse("");
        FolderDocumentFiles folder = folderAt(name, project);
        TransferTask task = new TransferTask(request, project);
        return isPush ? task.push(folder) : task.pull(folder, name);
    }

    private static FolderDocumentFiles folderAt(String name, ProjectContext project) {
        if (name.isBlank() || Store.isUrl(name)) {
            throw new ParleyException(
                    "Name a folder, such as contracts. The registry's URL goes in the option \"store\".");
        }
        try {
            Path path = project.shorten(Path.of(name));
            if (Files.isRegularFile(path)) {
                throw new ParleyException(name + " is a file. Name a folder, such as contracts.");
            }
            return new FolderDocumentFiles(path);
        } catch (InvalidPathException e) {
            throw new ParleyException(name + " is not a folder's path. Name one such as contracts.", e);
        }
    }

    private Result sendPendingDrafts() {
        if (request.overwrites() || request.keeps() || request.revives()) {
            throw new ParleyException("The options for conflicts are for a folder. Name one, or leave them out.");
        }
        UploadCounts sent = registry.uploadPending(any -> true);
        String summary = sent.recordings() == 0
                ? "No drafts are waiting for " + registry.location() + ". To copy a whole store there, name its folder."
                : "Sent " + Text.count(sent.recordings(), "recording") + " to " + registry.location() + ", with "
                        + Text.count(sent.drafts(), "new draft") + ".";
        ObjectNode json = Json.object().put("recordings", sent.recordings()).put("drafts", sent.drafts());
        return new Result(true, json, Optional.of(summary), problems);
    }

    private Result push(FolderDocumentFiles source) {
        requireSendable(source);
        TransferDestination destination = new TransferDestination.Registry(registry.remote());
        Optional<TransferCounts> conflicts = StoreCopier.findConflicts(source, destination, request);
        if (conflicts.isPresent()) {
            return refused(conflicts.get(), registry.location());
        }
        try {
            return copied(StoreCopier.run(source, destination, request), registry.location());
        } catch (RegistryUnreachableException e) {
            throw new ParleyException(
                    e.getMessage() + " It may have only a part of the folder: push again to finish.", e);
        } finally {
            registry.markChanged();
        }
    }

    private void requireSendable(FolderDocumentFiles source) {
        if (Files.exists(source.unfinishedPullMarker())) {
            throw new ParleyException(
                    "A pull into " + source.root() + " was stopped, so it has only a part of a store. Pull again.");
        }
        AtomicLong count = new AtomicLong();
        int limit = InputLimits.BODY_BYTES;
        for (DocumentKind kind : source.kinds()) {
            source.forEach(kind, stored -> {
                if (kind.isFromLaterRelease() && !request.overwrites()) {
                    throw new ParleyException(
                            stored.location()
                                    + " is of a kind that this Parley does not know, and would block deployments. If its folder is a stray copy, remove it. Otherwise upgrade Parley, or add the option \"force\".");
                }
                count.incrementAndGet();
                int bytes = Json.compact(stored.requireReadable()).getBytes(UTF_8).length;
                if (bytes > limit - 2 * StoreCopier.OVERHEAD_BYTES) {
                    throw new ParleyException(
                            stored.location() + " is larger than the " + limit / InputLimits.MEGABYTE
                                    + " MB that a registry takes. Clear its version with `parley retention`, or keep this store in a folder.");
                }
            });
        }
        if (count.get() == 0) {
            throw new ParleyException(
                    "There is no store in " + source.root() + ". Name the folder that has the services' folders.");
        }
        source.requireIntact();
    }

    /** Downloads to a staging folder first, so that the destination gets a complete store or nothing. */
    private Result pull(FolderDocumentFiles destination, String name) {
        // Check the URL and the key first, so that a wrong one creates no folder.
        registry.remote().client().get("/api/me");
        return destination.store().change(none -> {
            FolderDocumentFiles staging = new FolderDocumentFiles(destination.scratchPath("pull"));
            FolderListings.deleteTree(staging.root());
            try {
                download(staging, name);
                Optional<TransferCounts> conflicts = StoreCopier.findConflicts(staging, destination, request);
                if (conflicts.isPresent()) {
                    return refused(conflicts.get(), name);
                }
                AtomicFileWriter.replace(destination.unfinishedPullMarker(), "");
                TransferCounts counts = StoreCopier.run(staging, destination, request);
                FolderListings.deleteTree(destination.unfinishedPullMarker());
                return copied(counts, name);
            } finally {
                FolderListings.deleteTree(staging.root());
            }
        });
    }

    /** A damaged registry is reported but still copied, because that copy is better than none. */
    private void download(FolderDocumentFiles staging, String name) {
        boolean isSnapshot = RegistryDownloader.download(staging, registry.remote());
        Store store = staging.store();
        try {
            for (String service : staging.services()) {
                if (staging.hasAny(service, DocumentKind.DEPLOYMENTS)) {
                    DocumentSelector deployments = DocumentSelector.of(service, DocumentKind.DEPLOYMENTS);
                    new StoreIntegrityCheck(store).addReceipts(store.find(deployments));
                }
            }
            staging.requireIntact();
        } catch (ParleyException e) {
            if (!isSnapshot) {
                throw RegistryDownloader.keptChangingError(registry.remote(), e);
            }
            isRegistryDamaged = true;
            problems.add("The registry's store is damaged or incomplete, and is copied as it is: "
                    + String.valueOf(e.getMessage()).replace(store.location(), name));
        }
        if (!isSnapshot) {
            project.warn(registry.location()
                    + " kept changing. The copy is a complete store, but its parts were read at different times.");
        }
    }

    private Result refused(TransferCounts counts, String destination) {
        problems.add(
                "Nothing was copied: " + destination + " has " + Text.count(counts.differing, "document")
                        + " with other content." + counts.listDiffering()
                        + "\nAdd the option \"force\" to overwrite what differs, or the option \"keep\" to leave it and copy the rest.");
        return new Result(false, counts.toJson(), Optional.empty(), problems);
    }

    private Result copied(TransferCounts counts, String destination) {
        if (counts.differing > 0) {
            problems.add("Left as " + destination + " has them:" + counts.listDiffering());
        }
        if (counts.alreadyEnded > 0) {
            problems.add("Not made live again, having ended in " + destination + ": "
                    + Text.count(counts.alreadyEnded, "deployment") + ". See the option \"revive\".");
        }
        String summary = "Copied " + Text.count(counts.copied + counts.overwritten, "document") + " to " + destination
                + (counts.overwritten == 0 ? "" : ", " + counts.overwritten + " over other content")
                + (counts.identical == 0 ? "." : "; it had " + counts.identical + " already.");
        // A document can still differ if another writer changed it after the dry run.
        boolean passed = !isRegistryDamaged && (counts.differing == 0 || request.keeps());
        return new Result(passed, counts.toJson(), Optional.of(summary), problems);
    }
}
