package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ReadOnlyStoreView;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredKindsAndProtocols;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A read-only store that caches every read, for pages that make many similar queries. Use one instance per request. */
public final class PerRequestCachingStore extends ReadOnlyStoreView {
    private final Map<DocumentKey, Optional<StoredDocument>> documents = new HashMap<>();
    private final Map<DocumentSelector, List<StoredDocument>> selections = new HashMap<>();
    private final Map<List<Object>, DocumentPage> pages = new HashMap<>();
    private final Map<String, StoredKindsAndProtocols> inventories = new HashMap<>();

    public PerRequestCachingStore(Store store) {
        super(store);
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return documents.computeIfAbsent(key, delegate::read).map(StoredDocument::copy);
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        return copies(selections.computeIfAbsent(selection, delegate::find));
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        DocumentPage page = pages.computeIfAbsent(List.of(selection, paging), key -> delegate.page(selection, paging));
        return new DocumentPage(copies(page.items()), page.next());
    }

    @Override
    public StoredKindsAndProtocols inventory(String service) {
        return inventories.computeIfAbsent(service, delegate::inventory);
    }

    @Override
    public void inspect(DocumentKind kind, Consumer<StoredDocument> inspector) {
        delegate.inspect(kind, inspector);
    }

    private static List<StoredDocument> copies(List<StoredDocument> all) {
        return all.stream().map(StoredDocument::copy).toList();
    }
}
