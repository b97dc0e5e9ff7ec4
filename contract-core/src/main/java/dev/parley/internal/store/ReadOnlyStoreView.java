package dev.parley.internal.store;

import java.util.Optional;
import java.util.function.Function;

/** Base class for stores that wrap another. It has that store's locations and identity, and is read-only by default. */
public abstract class ReadOnlyStoreView implements Store {
    protected final Store delegate;

    protected ReadOnlyStoreView(Store delegate) {
        this.delegate = delegate;
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        throw new IllegalStateException("This view is read-only, because its cached documents may be out of date.");
    }

    @Override
    public StoredKindsAndProtocols inventory(String service) {
        return delegate.inventory(service);
    }

    @Override
    public Optional<String> authenticatedUser() {
        return delegate.authenticatedUser();
    }

    @Override
    public String locate(DocumentKey key) {
        return delegate.locate(key);
    }

    @Override
    public String location() {
        return delegate.location();
    }

    @Override
    public String identity() {
        return delegate.identity();
    }
}
