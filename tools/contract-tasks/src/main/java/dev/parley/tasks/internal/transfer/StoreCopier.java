package dev.parley.tasks.internal.transfer;

import static dev.parley.internal.version.deployment.DeploymentEvent.LIVE_PREFIX;
import static dev.parley.internal.version.deployment.DeploymentEvent.PAST_PREFIX;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.tasks.internal.deploy.DeploymentAddresses;
import dev.parley.tasks.internal.transfer.TransferDestination.Batch;
import dev.parley.tasks.internal.transfer.TransferTask.Request;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Copies a folder's documents to another store, in batches. It keeps in memory only one batch, and the digests of one
 * service's documents of one kind. It removes only the {@code live-} document of a deployment that has ended in the
 * source.
 */
final class StoreCopier {
    /** Far below a registry's request limits on bytes and JSON values. A larger document is sent alone. */
    private static final int BATCH_BYTES = 2 * InputLimits.MEGABYTE;

    /** The size of a write apart from its document: two addresses and a digest. */
    static final int OVERHEAD_BYTES = 400;

    private static final int MAX_ATTEMPTS = 5;

    private final FolderDocumentFiles source;
    private final TransferDestination destination;
    private final Request request;
    private final boolean writes;
    private final TransferCounts counts = new TransferCounts();
    private Batch batch = Batch.empty();
    private long batchBytes;
    private boolean hasConcurrentChange;

    private StoreCopier(FolderDocumentFiles source, TransferDestination destination, Request request, boolean writes) {
        this.source = source;
        this.destination = destination;
        this.request = request;
        this.writes = writes;
    }

    /** Does a dry run, and returns its counts if differing documents forbid the transfer. */
    static Optional<TransferCounts> findConflicts(
            FolderDocumentFiles source, TransferDestination destination, Request request) {
        if (request.overwrites() || request.keeps()) {
            return Optional.empty();
        }
        StoreCopier dryRun = new StoreCopier(source, destination, request, false);
        dryRun.copyAll();
        dryRun.counts.copied = 0;
        return Optional.of(dryRun.counts).filter(found -> found.differing > 0);
    }

    /** Starts again if another writer changes a document between its comparison and its write. */
    static TransferCounts run(FolderDocumentFiles source, TransferDestination destination, Request request) {
        for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
            StoreCopier copier = new StoreCopier(source, destination, request, true);
            copier.copyAll();
            if (!copier.hasConcurrentChange) {
                return copier.counts;
            }
        }
        throw new ParleyException(
                "Others keep changing the same documents, so only a part was copied. Run the command again.");
    }

    private void copyAll() {
        for (DocumentKind kind : source.kinds()) {
            if (kind.equals(DocumentKind.ENVIRONMENTS)) {
                flush();
            }
            if (kind.equals(DocumentKind.DEPLOYMENTS)) {
                // Copy live deployments first, so that an interruption leaves too many versions live, never too few.
                copy(kind, address -> address.name().startsWith(LIVE_PREFIX));
                copy(kind, address -> !address.name().startsWith(LIVE_PREFIX));
            } else if (!kind.is(DocumentKind.Trait.FOLDER_ONLY) || destination instanceof FolderDocumentFiles) {
                copy(kind, any -> true);
            }
        }
        flush();
    }

    private void copy(DocumentKind kind, Predicate<DocumentAddress> filter) {
        for (String service : source.services()) {
            if (!hasConcurrentChange && source.hasAny(service, kind)) {
                Lazy<Map<DocumentAddress, String>> digests = new Lazy<>(() -> destination.digests(service, kind));
                source.forEach(service, kind, stored -> {
                    if (filter.test(DocumentAddress.of(stored))) {
                        copy(DocumentAddress.of(stored), stored.value(), digests.get());
                    }
                });
            }
        }
    }

    private void copy(DocumentAddress address, JsonNode document, Map<DocumentAddress, String> digests) {
        String text = Json.compact(document);
        String digest = digests.get(address);
        boolean isSame = ConditionalChangeSet.digest(text).equals(digest);
        Optional<DocumentAddress> counterpart =
                DeploymentAddresses.counterpart(address).filter(other -> !source.has(other));
        boolean hasCounterpart = counterpart.filter(digests::containsKey).isPresent();
        if (digest == null && hasCounterpart && address.name().startsWith(LIVE_PREFIX) && !request.revives()) {
            counts.alreadyEnded++;
        } else if (isSame && !(hasCounterpart && address.name().startsWith(PAST_PREFIX))) {
            counts.identical++;
        } else if (digest != null && !isSame && !request.overwrites()) {
            counts.addDiffering(address);
        } else {
            if (digest == null) {
                counts.copied++;
            } else {
                counts.overwritten++;
            }
            flushIfFull(text.length());
            add(address, Optional.of(document), digests);
            counterpart.ifPresent(other -> add(other, Optional.empty(), digests));
        }
    }

    private void add(DocumentAddress address, Optional<JsonNode> document, Map<DocumentAddress, String> digests) {
        batch.expected().put(address, Optional.ofNullable(digests.get(address)));
        batch.writes().put(address, document);
    }

    private void flushIfFull(int size) {
        if (batchBytes + size > BATCH_BYTES) {
            flush();
        }
        batchBytes += size + OVERHEAD_BYTES;
    }

    private void flush() {
        if (writes && !hasConcurrentChange && !batch.writes().isEmpty()) {
            hasConcurrentChange = !destination.apply(batch);
        }
        batch = Batch.empty();
        batchBytes = 0;
    }
}
