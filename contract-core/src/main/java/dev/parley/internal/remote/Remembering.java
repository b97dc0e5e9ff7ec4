package dev.parley.internal.remote;

import dev.parley.internal.store.Address;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Caches the reads of one operation on a remote store, so that nothing is requested twice. When related documents are
 * read one by one, it fetches the rest in one request: a version's results, or a consumer's fixtures for a provider.
 */
public final class Remembering extends View {
    /** The kinds in which a group belongs to one version or consumer, and is usually needed completely. */
    private static final Set<String> GROUPED = Set.of("results", "previews", "tests", "probes");

    /** After this many single reads, the whole list is fetched. */
    private static final int FEW = 2;

    private final Map<Key, Optional<Stored>> singles = new HashMap<>();
    private final Map<Selection, List<Stored>> answers = new HashMap<>();
    private final Map<Selection, Snapshot> lists = new HashMap<>();
    private final Map<Selection, Integer> asked = new HashMap<>();

    Remembering(Store base) {
        super(base);
    }

    /** Returns a read-only caching view of a remote store. A local store is returned unchanged. */
    public static Store over(Store store) {
        return store.isRemote() ? new Remembering(store) : store;
    }

    /** Like {@link #over}, but first fetches all of a service's documents of one kind. */
    public static Store withAll(Store store, String service, String kind) {
        Store view = over(store);
        if (view instanceof Remembering memory) {
            memory.list(Selection.of(service, kind));
        }
        return view;
    }

    @Override
    public synchronized Optional<Stored> read(Key key) {
        Optional<Stored> known = singles.get(key);
        if (known == null) {
            known = look(key);
            singles.put(key, known);
        }
        return known.map(Stored::copy);
    }

    @Override
    public synchronized List<Stored> find(Selection selection) {
        return answers.computeIfAbsent(selection, this::look).stream()
                .map(Stored::copy)
                .toList();
    }

    @Override
    public Page page(Selection selection, Paging paging) {
        return base.page(selection, paging);
    }

    /**
     * Returns a change set that applies only if every result returned so far is still current. Documents that were
     * prefetched but never read are not included.
     */
    synchronized Proposal proposal() {
        Proposal proposal = new Proposal();
        singles.forEach((key, found) ->
                proposal.expect(Address.of(key), found.map(stored -> Snapshot.digestOf(stored.value()))));
        answers.forEach((selection, found) -> proposal.expect(selection, new Snapshot(found).digest()));
        return proposal;
    }

    private Optional<Stored> look(Key key) {
        Selection whole = Selection.of(key.service(), key.kind());
        Selection group = new Selection(key.service(), key.kind(), key.group(), "");
        Snapshot complete = lists.getOrDefault(whole, lists.get(group));
        if (complete != null) {
            return complete.read(key);
        }
        if (GROUPED.contains(key.kind()) && isWorthListing(group)) {
            return list(group).read(key);
        }
        return key.kind().equals("fixtures") ? fixture(key, whole) : base.read(key);
    }

    /** A key does not contain the consumer, so the consumer to prefetch is taken from the fixtures that were read. */
    private Optional<Stored> fixture(Key key, Selection whole) {
        for (Map.Entry<Selection, Snapshot> list : lists.entrySet()) {
            Optional<Stored> listed = list.getKey().withConsumer(null).equals(whole)
                    ? list.getValue().read(key)
                    : Optional.empty();
            if (listed.isPresent()) {
                return listed;
            }
        }
        Optional<Stored> found = base.read(key);
        Selection likes = whole.withConsumer(
                found.map(stored -> stored.value().path("consumer").textValue()).orElse(null));
        if (isWorthListing(likes)) {
            list(likes);
        }
        return found;
    }

    private List<Stored> look(Selection selection) {
        Selection whole = Selection.of(selection.service(), selection.kind());
        Selection ofConsumer = whole.withConsumer(selection.consumer());
        if (selection.service() == null) {
            return base.find(selection);
        }
        if (lists.containsKey(whole)) {
            return list(whole).find(selection);
        }
        return selection.consumer() != null && isWorthListing(ofConsumer)
                ? list(ofConsumer).find(selection)
                : base.find(selection);
    }

    private boolean isWorthListing(Selection selection) {
        return asked.merge(selection, 1, Integer::sum) >= FEW;
    }

    private synchronized Snapshot list(Selection selection) {
        return lists.computeIfAbsent(selection, unread -> new Snapshot(base.find(unread)));
    }
}
