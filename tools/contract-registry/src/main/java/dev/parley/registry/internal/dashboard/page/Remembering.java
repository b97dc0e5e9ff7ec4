package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.remote.Forwarding;
import dev.parley.internal.store.Changes;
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
import java.util.function.Function;

/**
 * A read-only store that caches every read, for pages that make many similar queries. Use one instance for each
 * request.
 */
public final class Remembering extends Forwarding {
    private final Map<Key, Optional<Stored>> documents = new HashMap<>();
    private final Map<Selection, List<Stored>> selections = new HashMap<>();
    private final Map<Part, Page> pages = new HashMap<>();

    private record Part(Selection selection, Paging paging) {}

    public Remembering(Store store) {
        super(store);
    }

    @Override
    public Optional<Stored> read(Key key) {
        return documents.computeIfAbsent(key, super::read).map(Stored::copy);
    }

    @Override
    public List<Stored> find(Selection selection) {
        return copies(selections.computeIfAbsent(selection, super::find));
    }

    @Override
    public Page page(Selection selection, Paging paging) {
        Page page = pages.computeIfAbsent(new Part(selection, paging), unread -> super.page(selection, paging));
        return new Page(copies(page.items()), page.next());
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        throw new IllegalStateException("This store is read-only, because a write would make its cache stale.");
    }

    private static List<Stored> copies(List<Stored> all) {
        return all.stream().map(Stored::copy).toList();
    }
}
