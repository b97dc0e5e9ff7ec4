package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.registry.internal.database.ForwardingStore;
import java.util.Optional;
import java.util.function.Function;

/** Collects several changes to a store into one. Reads by key see the writes collected so far. */
final class BatchingStore extends ForwardingStore {
    private final StoreChanges batch;

    BatchingStore(Store store, StoreChanges batch) {
        super(store);
        this.batch = batch;
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return batch.documents().containsKey(key)
                ? batch.documents()
                        .getOrDefault(key, Optional.empty())
                        .map(document -> new StoredDocument(document.deepCopy(), locate(key)))
                : super.read(key);
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        StoreChanges changes = new StoreChanges();
        T result = work.apply(changes);
        changes.documents()
                .forEach((key, document) ->
                        document.ifPresentOrElse(value -> batch.put(key, value), () -> batch.remove(key)));
        return result;
    }
}
