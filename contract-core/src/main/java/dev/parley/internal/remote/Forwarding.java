package dev.parley.internal.remote;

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

/** A store that forwards reads and writes to another store. Subclasses override what they need to change. */
public abstract class Forwarding extends View {
    protected Forwarding(Store base) {
        super(base);
    }

    @Override
    public Optional<Stored> read(Key key) {
        return base.read(key);
    }

    @Override
    public List<Stored> find(Selection selection) {
        return base.find(selection);
    }

    @Override
    public Page page(Selection selection, Paging paging) {
        return base.page(selection, paging);
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        return base.change(work);
    }

    @Override
    public void inspect(String kind, Consumer<Stored> inspector) {
        base.inspect(kind, inspector);
    }
}
