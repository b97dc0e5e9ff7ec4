package dev.parley.internal.offline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.Recorded;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.Unreachable;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.FolderStore;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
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
final class Waiting {
    private static final String RECORDINGS = "recordings";
    private static final String PROBES = "probes";
    private static final int BATCH_BYTES = 4 * Limits.MEGABYTE;
    private static final int BATCH_ITEMS = 1_000;

    private final Connection connection;
    private final Store disk;

    /**
     * A provider and a consumer. Their recordings are uploaded together, because an API key may be limited to either.
     */
    record Contract(String provider, String consumer) {}

    /** One pending document. For a probe result, {@code recorded} is empty. */
    private record Item(Key key, JsonNode document, Optional<Recorded> recorded) {}

    Waiting(Connection connection) {
        this.connection = connection;
        this.disk = new FolderStore(connection.folder().resolve("waiting"));
    }

    /** Replaces any pending recording of the same test. */
    void add(Recorded recorded) {
        connection.prepareFolder();
        disk.change(changes -> {
            changes.put(keyOf(recorded), recorded.document());
            return recorded;
        });
    }

    boolean hasEarlier(Recorded recorded) {
        return Files.exists(Path.of(disk.locate(keyOf(recorded))));
    }

    void add(Origin origin, ProbeRecord measured) {
        connection.prepareFolder();
        measured.write(disk, origin);
    }

    Optional<ProbeRecord> measured(Origin origin) {
        return explaining(() -> ProbeRecord.find(disk, origin));
    }

    Set<Contract> contracts() {
        return explaining(
                () -> stored(null, null).map(Waiting::contractOf).collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /**
     * Applies the recordings to the current content of the registry, so that a review decision made in the meantime is
     * kept.
     */
    Sent send(Contract contract) {
        Sent sent = Sent.NOTHING;
        List<Item> batch = new ArrayList<>();
        long bytes = 0;
        for (Item item : items(contract)) {
            int size = Json.compact(item.document()).length();
            if (!batch.isEmpty() && (bytes + size > BATCH_BYTES || batch.size() == BATCH_ITEMS)) {
                sent = sent.plus(send(batch));
                batch.clear();
                bytes = 0;
            }
            batch.add(item);
            bytes += size;
        }
        return batch.isEmpty() ? sent : sent.plus(send(batch));
    }

    private Sent send(List<Item> batch) {
        int drafts;
        try {
            drafts = connection
                    .remote()
                    .change(changes -> apply(batch, new Pending(connection.remote(), changes), changes));
        } catch (Unreachable e) {
            throw e;
        } catch (ParleyException e) {
            throw new ParleyException(
                    e.getMessage() + " The drafts were not sent. They wait in " + disk.identity()
                            + " for `parley push`; delete that folder to drop them.",
                    e);
        }
        connection.link().noteChange();
        disk.change(changes -> {
            // Keep a file that a test in another JVM has recorded again in the meantime.
            batch.stream()
                    .filter(item -> disk.read(item.key())
                            .filter(now -> Json.same(now.value(), item.document()))
                            .isPresent())
                    .forEach(item -> changes.remove(item.key()));
            return batch;
        });
        return new Sent(
                (int) batch.stream().filter(item -> item.recorded().isPresent()).count(), drafts);
    }

    private static int apply(List<Item> batch, Store store, Changes changes) {
        int drafts = 0;
        for (Item item : batch) {
            if (item.recorded().isPresent()) {
                drafts += item.recorded().get().applyTo(store, changes).size();
            } else {
                changes.put(item.key(), item.document());
            }
        }
        return drafts;
    }

    private List<Item> items(Contract contract) {
        return explaining(() -> stored(contract.provider(), contract.consumer())
                .filter(stored -> contractOf(stored).equals(contract))
                .map(Waiting::item)
                .toList());
    }

    /** Probe results come first, because the drafts were created from them. */
    private Stream<Stored> stored(@Nullable String provider, @Nullable String consumer) {
        return Stream.of(PROBES, RECORDINGS)
                .flatMap(kind -> disk.find(new Selection(provider, kind, consumer, "")).stream()
                        .sorted(Comparator.comparing(Stored::location)));
    }

    private static Item item(Stored stored) {
        Address at = Address.of(stored);
        Contract contract = contractOf(stored);
        return new Item(
                new Key(contract.provider(), at.kind(), contract.consumer(), at.name()),
                stored.value(),
                at.kind().equals(RECORDINGS) ? Optional.of(Recorded.of(stored)) : Optional.empty());
    }

    private static Contract contractOf(Stored stored) {
        return new Contract(stored.text(stored.readable(), "provider"), stored.text(stored.readable(), "consumer"));
    }

    private static Key keyOf(Recorded recorded) {
        return new Key(
                recorded.origin().provider(), RECORDINGS, recorded.origin().consumer(), recorded.slot());
    }

    /** Replaces the folder store's advice in an error, because these files are not in version control. */
    private static <T> T explaining(Supplier<T> read) {
        try {
            return read.get();
        } catch (ParleyException e) {
            throw new ParleyException(
                    "A waiting recording is damaged: "
                            + String.valueOf(e.getMessage()).replaceFirst(" Fix the file.*", "")
                            + " Delete that file, and run its test again.",
                    e);
        }
    }
}
