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
 * Reads for one question. It asks for nothing twice, and where it is asked for one document after another, it fetches
 * their neighbours in one request: a version's results, or a consumer's fixtures of a provider.
 */
public final class Remembering extends View {
    /** The kinds whose groups belong to one version or consumer, and are mostly needed whole. */
    private static final Set<String> GROUPED = Set.of("results", "previews", "tests", "probes");

    /** How many single reads show that a list is worth fetching. */
    private static final int FEW = 2;

    private final Map<Key, Optional<Stored>> singles = new HashMap<>();
    private final Map<Selection, List<Stored>> answers = new HashMap<>();
    private final Map<Selection, Snapshot> lists = new HashMap<>();
    private final Map<Selection, Integer> asked = new HashMap<>();

    Remembering(Store base) {
        super(base);
    }

    /** A store that cannot be changed through it. Where a read is no request, it is the store itself. */
    public static Store over(Store store) {
        return store.isRemote() ? new Remembering(store) : store;
    }

    /** As {@link #over}, for a reader that will need most of a service's documents of a kind. */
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

    /** A change that holds only if each answer still does. What was fetched and never asked for does not count. */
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

    /** A key does not name its consumer, so the fixtures that were read show whose are wanted. */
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
