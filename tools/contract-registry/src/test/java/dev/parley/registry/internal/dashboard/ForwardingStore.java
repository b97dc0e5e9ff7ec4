package dev.parley.registry.internal.dashboard;

import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ReadOnlyStoreView;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A store that forwards reads and writes to another store. Subclasses override what they need to change. */
abstract class ForwardingStore extends ReadOnlyStoreView {
    ForwardingStore(Store delegate) {
        super(delegate);
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return delegate.read(key);
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        return delegate.find(selection);
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        return delegate.page(selection, paging);
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        return delegate.change(work);
    }

    @Override
    public void inspect(DocumentKind kind, Consumer<StoredDocument> inspector) {
        delegate.inspect(kind, inspector);
    }
}
