package dev.parley.internal.offline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.remote.DocumentSnapshot;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ReadOnlyStoreView;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A store with uncommitted changes applied, so that each recording in a batch sees the effect of the earlier ones. */
final class UncommittedChangesView extends ReadOnlyStoreView {
    private final StoreChanges changes;

    UncommittedChangesView(Store delegate, StoreChanges changes) {
        super(delegate);
        this.changes = changes;
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        Optional<JsonNode> changed = changes.documents().get(key);
        return changed == null ? delegate.read(key) : changed.map(document -> toDocument(key, document));
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        Map<String, StoredDocument> found = new HashMap<>();
        delegate.find(selection).forEach(stored -> found.put(stored.location(), stored));
        changes.documents().forEach((key, changed) -> {
            if (key.kind().equals(selection.kind())) {
                found.remove(locate(key));
                changed.filter(document -> DocumentSnapshot.matches(selection, DocumentAddress.of(key), document))
                        .ifPresent(document -> found.put(locate(key), toDocument(key, document)));
            }
        });
        return List.copyOf(found.values());
    }

    private StoredDocument toDocument(DocumentKey key, JsonNode document) {
        return new StoredDocument(document.deepCopy(), locate(key));
    }
}
