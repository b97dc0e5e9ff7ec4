package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.registry.internal.database.ForwardingStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A read-only store that caches every read, for pages that make many similar queries. Use one instance for each
 * request.
 */
public final class PerRequestCachingStore extends ForwardingStore {
    private final Map<DocumentKey, Optional<StoredDocument>> documents = new HashMap<>();
    private final Map<DocumentSelector, List<StoredDocument>> selections = new HashMap<>();
    private final Map<PageKey, DocumentPage> pages = new HashMap<>();

    private record PageKey(DocumentSelector selection, DocumentPageRequest paging) {}

    public PerRequestCachingStore(Store store) {
        super(store);
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return documents.computeIfAbsent(key, super::read).map(StoredDocument::copy);
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        return copies(selections.computeIfAbsent(selection, super::find));
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        DocumentPage page =
                pages.computeIfAbsent(new PageKey(selection, paging), unread -> super.page(selection, paging));
        return new DocumentPage(copies(page.items()), page.next());
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        throw new IllegalStateException("This store is read-only, because a write would make its cache stale.");
    }

    private static List<StoredDocument> copies(List<StoredDocument> all) {
        return all.stream().map(StoredDocument::copy).toList();
    }
}
