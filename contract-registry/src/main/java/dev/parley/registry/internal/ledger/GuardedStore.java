package dev.parley.registry.internal.ledger;

import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.database.SqlStore;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The store as one caller sees it: it reads all, and changes only what its key may. */
record GuardedStore(SqlStore store, Ledger ledger, Caller caller) implements Store {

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
        return store.database().write(transaction -> {
            Changes changes = new Changes();
            T result = work.apply(changes);
            ledger.apply(caller, store.url(), changes.byAddress());
            return result;
        });
    }

    @Override
    public Optional<String> actor() {
        return Optional.of(caller.owner());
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
