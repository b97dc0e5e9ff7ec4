package dev.parley.tasks.internal.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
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
    private static final String LIVE = "live";
    private static final String PAST = "past";

    private final FolderDocumentFiles source;
    private final TransferDestination destination;
    private final TransferRequest request;
    private final boolean writesEnabled;
    private final TransferCounts counts = new TransferCounts();
    private TransferDestination.Batch batch = TransferDestination.Batch.empty();
    private long batchBytes;
    private boolean hasConcurrentChange;

    private StoreCopier(
            FolderDocumentFiles source,
            TransferDestination destination,
            TransferRequest request,
            boolean writesEnabled) {
        this.source = source;
        this.destination = destination;
        this.request = request;
        this.writesEnabled = writesEnabled;
    }

    /** Does a dry run, and returns its counts if differing documents forbid the transfer. */
    static Optional<TransferCounts> findConflicts(
            FolderDocumentFiles source, TransferDestination destination, TransferRequest request) {
        if (request.overwrites() || request.keeps()) {
            return Optional.empty();
        }
        StoreCopier dryRun = new StoreCopier(source, destination, request, false);
        dryRun.copyAll();
        dryRun.counts.copied = 0;
        return Optional.of(dryRun.counts).filter(found -> found.differing > 0);
    }

    /** Starts again if another writer changes a document between its comparison and its write. */
    static TransferCounts run(FolderDocumentFiles source, TransferDestination destination, TransferRequest request) {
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
                copy(kind, address -> address.name().startsWith(LIVE));
                copy(kind, address -> !address.name().startsWith(LIVE));
            } else if (!kind.is(DocumentKind.Trait.FOLDER_ONLY) || destination instanceof FolderDocumentFiles) {
                copy(kind, any -> true);
            }
        }
        flush();
    }

    private void copy(DocumentKind kind, Predicate<DocumentAddress> filter) {
        for (String service : source.services()) {
            if (!hasConcurrentChange && source.hasAny(service, kind)) {
                Lazy<Map<DocumentAddress, String>> destinationDigests =
                        new Lazy<>(() -> destination.digests(service, kind));
                source.forEach(service, kind, stored -> {
                    if (filter.test(DocumentAddress.of(stored))) {
                        copy(DocumentAddress.of(stored), stored.value(), destinationDigests.get());
                    }
                });
            }
        }
    }

    private void copy(DocumentAddress address, JsonNode document, Map<DocumentAddress, String> destinationDigests) {
        String text = Json.compact(document);
        String destinationDigest = destinationDigests.get(address);
        boolean isSame = ConditionalChangeSet.digest(text).equals(destinationDigest);
        Optional<DocumentAddress> counterpart = counterpartOf(address).filter(other -> !source.has(other));
        boolean hasCounterpart =
                counterpart.filter(destinationDigests::containsKey).isPresent();
        if (destinationDigest == null && hasCounterpart && address.name().startsWith(LIVE) && !request.revives()) {
            counts.alreadyEnded++;
        } else if (isSame && !(hasCounterpart && address.name().startsWith(PAST))) {
            counts.identical++;
        } else if (destinationDigest != null && !isSame && !request.overwrites()) {
            counts.addDiffering(address);
        } else {
            if (destinationDigest == null) {
                counts.copied++;
            } else {
                counts.overwritten++;
            }
            flushIfFull(text.length());
            add(address, Optional.of(document), destinationDigests);
            counterpart.ifPresent(other -> add(other, Optional.empty(), destinationDigests));
        }
    }

    private void add(
            DocumentAddress address, Optional<JsonNode> document, Map<DocumentAddress, String> destinationDigests) {
        batch.expected().put(address, Optional.ofNullable(destinationDigests.get(address)));
        batch.writes().put(address, document);
    }

    private void flushIfFull(int size) {
        if (batchBytes + size > BATCH_BYTES) {
            flush();
        }
        batchBytes += size + OVERHEAD_BYTES;
    }

    private void flush() {
        if (writesEnabled && !hasConcurrentChange && !batch.writes().isEmpty()) {
            hasConcurrentChange = !destination.apply(batch);
        }
        batch = TransferDestination.Batch.empty();
        batchBytes = 0;
    }

    /** A deployment's document has one name while it is live, and another after it has ended. */
    private static Optional<DocumentAddress> counterpartOf(DocumentAddress address) {
        String name = address.name();
        return address.kind().equals(DocumentKind.DEPLOYMENTS) && (name.startsWith(LIVE) || name.startsWith(PAST))
                ? Optional.of(new DocumentAddress(
                        address.service(),
                        address.kind(),
                        address.group(),
                        (name.startsWith(LIVE) ? PAST : LIVE) + name.substring(LIVE.length())))
                : Optional.empty();
    }
}
