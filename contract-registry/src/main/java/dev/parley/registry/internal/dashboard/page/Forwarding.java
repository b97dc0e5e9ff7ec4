package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A store that does as another does, except where its subclass says otherwise. */
public abstract class Forwarding implements Store {
    private final Store store;

    protected Forwarding(Store store) {
        this.store = store;
    }

    @Override
    public Optional<Stored> read(Key key) {
        return store.read(key);
    }

    @Override
    public List<Stored> find(Selection selection) {
        return store.find(selection);
    }

    @Override
    public Page page(Selection selection, Paging paging) {
        return store.page(selection, paging);
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        return store.change(work);
    }

    @Override
    public void inspect(String kind, Consumer<Stored> inspector) {
        store.inspect(kind, inspector);
    }

    @Override
    public Optional<String> actor() {
        return store.actor();
    }

    @Override
    public String locate(Key key) {
        return store.locate(key);
    }

    @Override
    public String location() {
        return store.location();
    }

    @Override
    public String identity() {
        return store.identity();
    }
}
