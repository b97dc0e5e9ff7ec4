package dev.parley.internal.offline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.recording.RecordedDrafts;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.folder.FolderStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The recordings and probe results on disk that have not reached the registry yet. They are kept in a separate folder
 * store, so forked JVMs share them and {@code kill -9} loses none. Each is deleted only after the registry has accepted
 * it, and uploading it twice is harmless.
 */
final class PendingUploads {
    private static final DocumentKind RECORDINGS = DocumentKind.named("recordings");
    private static final int BATCH_BYTES = 4 * InputLimits.MEGABYTE;
    private static final int BATCH_ITEMS = 1_000;

    private final RegistryConnection connection;
    private final Store disk;

    /** The recordings of one provider and consumer are uploaded together, as an API key may be limited to either. */
    record Parties(String provider, String consumer) {}

    /** One pending document. For a probe result, {@code recorded} is null. */
    private record Item(
            DocumentKey key, JsonNode document, @Nullable RecordedDrafts recorded) {}

    PendingUploads(RegistryConnection connection) {
        this.connection = connection;
        this.disk = new FolderStore(connection.cacheFolder().resolve("waiting"));
    }

    /** Replaces any pending recording of the same test. */
    void add(RecordedDrafts recorded) {
        connection.createCacheFolder();
        disk.putAll(Map.of(keyOf(recorded), recorded.toDocument()));
    }

    boolean hasPendingFor(RecordedDrafts recorded) {
        return Files.exists(Path.of(disk.locate(keyOf(recorded))));
    }

    void add(RecordingOrigin origin, ProbedResponseFields probed) {
        connection.createCacheFolder();
        probed.write(disk, origin);
    }

    Optional<ProbedResponseFields> probedFields(RecordingOrigin origin) {
        return withDamageAdvice(() -> ProbedResponseFields.find(disk, origin));
    }

    Set<Parties> allParties() {
        return withDamageAdvice(() -> pendingDocuments(null, null)
                .map(PendingUploads::partiesOf)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /** Applies the recordings to the registry's current content, so that a review made in the meantime is kept. */
    UploadCounts send(Parties parties) {
        UploadCounts uploaded = UploadCounts.ZERO;
        List<Item> batch = new ArrayList<>();
        long bytes = 0;
        for (Item item : items(parties)) {
            int size = Json.compact(item.document()).length();
            if (!batch.isEmpty() && (bytes + size > BATCH_BYTES || batch.size() == BATCH_ITEMS)) {
                uploaded = uploaded.plus(send(batch));
                batch.clear();
                bytes = 0;
            }
            batch.add(item);
            bytes += size;
        }
        return batch.isEmpty() ? uploaded : uploaded.plus(send(batch));
    }

    private UploadCounts send(List<Item> batch) {
        int drafts;
        try {
            drafts = connection.remote().change(changes -> apply(batch, changes));
        } catch (RegistryUnreachableException e) {
            throw e;
        } catch (ParleyException e) {
            String advice = "They wait in " + disk.identity() + " for `parley push`; delete that folder to drop them.";
            throw new ParleyException(e.getMessage() + " The drafts were not sent. " + advice, e);
        }
        connection.state().markChanged();
        disk.change(changes -> {
            // Keep a file that a test in another JVM has recorded again in the meantime.
            for (Item item : batch) {
                disk.read(item.key())
                        .filter(onDisk -> Json.equivalent(onDisk.value(), item.document()))
                        .ifPresent(sent -> changes.remove(item.key()));
            }
            return batch;
        });
        long recordings = batch.stream().filter(item -> item.recorded() != null).count();
        return new UploadCounts((int) recordings, drafts);
    }

    private int apply(List<Item> batch, StoreChanges changes) {
        Store store = new UncommittedChangesView(connection.remote(), changes);
        int drafts = 0;
        for (Item item : batch) {
            RecordedDrafts recorded = item.recorded();
            if (recorded != null) {
                drafts += recorded.applyTo(store, changes, connection.project()).size();
            } else {
                changes.put(item.key(), item.document());
            }
        }
        return drafts;
    }

    private List<Item> items(Parties parties) {
        return withDamageAdvice(() -> pendingDocuments(parties.provider(), parties.consumer())
                .filter(stored -> partiesOf(stored).equals(parties))
                .map(PendingUploads::toItem)
                .toList());
    }

    /** Probe results come first, because the drafts were created from them. */
    private Stream<StoredDocument> pendingDocuments(@Nullable String provider, @Nullable String consumer) {
        return Stream.of(DocumentKind.PROBES, RECORDINGS)
                .flatMap(kind -> disk.find(DocumentSelector.of(provider, kind, consumer)).stream()
                        .sorted(Comparator.comparing(StoredDocument::location)));
    }

    private static Item toItem(StoredDocument stored) {
        DocumentAddress address = DocumentAddress.of(stored);
        Parties parties = partiesOf(stored);
        return new Item(
                new DocumentKey(parties.provider(), address.kind(), parties.consumer(), address.name()),
                stored.value(),
                address.kind().equals(RECORDINGS) ? RecordedDrafts.of(stored) : null);
    }

    private static Parties partiesOf(StoredDocument stored) {
        return new Parties(stored.requireText("provider"), stored.requireText("consumer"));
    }

    private static DocumentKey keyOf(RecordedDrafts recorded) {
        RecordingOrigin origin = recorded.origin();
        return new DocumentKey(origin.provider(), RECORDINGS, origin.consumer(), recorded.replacementKey());
    }

    /** Replaces the folder store's advice in an error, because these files are not in version control. */
    private static <T> T withDamageAdvice(Supplier<T> read) {
        try {
            return read.get();
        } catch (ParleyException e) {
            String problem = String.valueOf(e.getMessage()).replaceFirst(" Fix the file.*", "");
            throw new ParleyException(
                    "A waiting recording is damaged: " + problem + " Delete that file, and run its test again.", e);
        }
    }
}
