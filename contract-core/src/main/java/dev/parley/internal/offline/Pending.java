package dev.parley.internal.offline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.remote.Snapshot;
import dev.parley.internal.remote.View;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A view of a store with uncommitted changes applied, so that each recording in a batch sees the effect of the earlier
 * ones.
 */
final class Pending extends View {
    private final Changes changes;

    Pending(Store base, Changes changes) {
        super(base);
        this.changes = changes;
    }

    @Override
    public Optional<Stored> read(Key key) {
        Optional<JsonNode> changed = changes.documents().get(key);
        return changed == null ? base.read(key) : changed.map(document -> stored(key, document));
    }

    @Override
    public List<Stored> find(Selection selection) {
        Map<String, Stored> found = new HashMap<>();
        base.find(selection).forEach(stored -> found.put(stored.location(), stored));
        changes.documents().forEach((key, changed) -> {
            if (key.kind().equals(selection.kind())) {
                found.remove(locate(key));
                changed.filter(document -> Snapshot.selects(selection, Address.of(key), document))
                        .ifPresent(document -> found.put(locate(key), stored(key, document)));
            }
        });
        return List.copyOf(found.values());
    }

    private Stored stored(Key key, JsonNode document) {
        return new Stored(document.deepCopy(), locate(key));
    }
}
