package dev.parley.internal.remote;

import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Store;
import java.util.Optional;
import java.util.function.Function;

/**
 * Base class for stores that wrap another store. It has that store's locations and identity, and is read-only by
 * default.
 */
public abstract class View implements Store {
    protected final Store base;

    protected View(Store base) {
        this.base = base;
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        throw new IllegalStateException("This view is read-only, because its cached documents may be out of date.");
    }

    @Override
    public Optional<String> actor() {
        return base.actor();
    }

    @Override
    public String locate(Key key) {
        return base.locate(key);
    }

    @Override
    public String location() {
        return base.location();
    }

    @Override
    public String identity() {
        return base.identity();
    }
}
