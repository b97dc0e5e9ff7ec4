package dev.parley.internal.remote;

import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ReadOnlyStoreView;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Caches the reads of one operation on a remote store, so that nothing is requested twice. When related documents are
 * read one by one, it fetches the rest in one request: a version's results, or a consumer's fixtures for a provider.
 */
public final class CachingStore extends ReadOnlyStoreView {

    /** After this many single reads, the whole list is fetched. */
    private static final int READS_BEFORE_PREFETCH = 2;

    private final Map<DocumentKey, Optional<StoredDocument>> readResults = new HashMap<>();
    private final Map<DocumentSelector, List<StoredDocument>> findResults = new HashMap<>();
    private final Map<DocumentSelector, DocumentSnapshot> prefetched = new HashMap<>();
    private final Map<DocumentSelector, Integer> readCounts = new HashMap<>();

    CachingStore(Store delegate) {
        super(delegate);
    }

    /** Returns a read-only caching view of a remote store. A local store is returned unchanged. */
    public static Store wrap(Store store) {
        return store.isRemote() ? new CachingStore(store) : store;
    }

    /** Like {@link #wrap}, but first fetches all of a service's documents of one kind. */
    public static Store wrapAndPrefetch(Store store, String service, DocumentKind kind) {
        Store view = wrap(store);
        if (view instanceof CachingStore cache) {
            cache.prefetch(DocumentSelector.of(service, kind));
        }
        return view;
    }

    @Override
    public synchronized Optional<StoredDocument> read(DocumentKey key) {
        return readResults.computeIfAbsent(key, this::load).map(StoredDocument::copy);
    }

    @Override
    public synchronized List<StoredDocument> find(DocumentSelector selection) {
        return findResults.computeIfAbsent(selection, this::load).stream()
                .map(StoredDocument::copy)
                .toList();
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        return delegate.page(selection, paging);
    }

    /** A change set that applies only if each result so far is current. Unread prefetched documents are left out. */
    synchronized ConditionalChangeSet changeSetWithReads() {
        ConditionalChangeSet changeSet = new ConditionalChangeSet();
        readResults.forEach((key, found) -> changeSet.expect(
                DocumentAddress.of(key), found.map(stored -> DocumentSnapshot.digestOf(stored.value()))));
        findResults.forEach((selection, found) -> changeSet.expect(selection, new DocumentSnapshot(found).digest()));
        return changeSet;
    }

    private Optional<StoredDocument> load(DocumentKey key) {
        DocumentSelector allOfKind = DocumentSelector.of(key.service(), key.kind());
        DocumentSelector group = DocumentSelector.of(key.service(), key.kind(), key.group());
        DocumentSnapshot complete = prefetched.getOrDefault(allOfKind, prefetched.get(group));
        if (complete != null) {
            return complete.read(key);
        }
        if (key.kind().is(DocumentKind.Trait.READ_BY_GROUP) && shouldPrefetch(group)) {
            return prefetch(group).read(key);
        }
        return key.kind().equals(DocumentKind.FIXTURES) ? loadFixture(key, allOfKind) : delegate.read(key);
    }

    /** A key does not contain the consumer, so the consumer to prefetch is taken from the fixtures that were read. */
    private Optional<StoredDocument> loadFixture(DocumentKey key, DocumentSelector allOfKind) {
        for (Map.Entry<DocumentSelector, DocumentSnapshot> list : prefetched.entrySet()) {
            boolean mayHaveIt = list.getKey().withConsumer(null).equals(allOfKind);
            Optional<StoredDocument> listed = mayHaveIt ? list.getValue().read(key) : Optional.empty();
            if (listed.isPresent()) {
                return listed;
            }
        }
        Optional<StoredDocument> found = delegate.read(key);
        DocumentSelector sameConsumer = allOfKind.withConsumer(
                found.map(stored -> stored.value().path("consumer").textValue()).orElse(null));
        if (shouldPrefetch(sameConsumer)) {
            prefetch(sameConsumer);
        }
        return found;
    }

    private List<StoredDocument> load(DocumentSelector selection) {
        DocumentSelector allOfKind = DocumentSelector.of(selection.service(), selection.kind());
        DocumentSelector ofConsumer = allOfKind.withConsumer(selection.consumer());
        if (selection.service() == null) {
            return delegate.find(selection);
        }
        if (prefetched.containsKey(allOfKind)) {
            return prefetch(allOfKind).find(selection);
        }
        return selection.consumer() != null && shouldPrefetch(ofConsumer)
                ? prefetch(ofConsumer).find(selection)
                : delegate.find(selection);
    }

    private boolean shouldPrefetch(DocumentSelector selection) {
        return readCounts.merge(selection, 1, Integer::sum) >= READS_BEFORE_PREFETCH;
    }

    private synchronized DocumentSnapshot prefetch(DocumentSelector selection) {
        return prefetched.computeIfAbsent(selection, selector -> new DocumentSnapshot(delegate.find(selector)));
    }
}
