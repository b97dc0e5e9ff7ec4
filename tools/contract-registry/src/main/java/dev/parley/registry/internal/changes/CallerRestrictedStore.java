package dev.parley.registry.internal.changes;

import dev.parley.internal.store.StoreChanges;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.database.ForwardingStore;
import dev.parley.registry.internal.database.SqlStore;
import java.util.Optional;
import java.util.function.Function;

/** The store for one caller, who can read everything but change only what the access key permits. */
final class CallerRestrictedStore extends ForwardingStore {
    private final SqlStore store;
    private final StoreChangeProcessor changeProcessor;
    private final AuthenticatedCaller caller;

    CallerRestrictedStore(SqlStore store, StoreChangeProcessor changeProcessor, AuthenticatedCaller caller) {
        super(store);
        this.store = store;
        this.changeProcessor = changeProcessor;
        this.caller = caller;
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        return store.database().write(transaction -> {
            StoreChanges changes = new StoreChanges();
            T result = work.apply(changes);
            changeProcessor.apply(caller, store.url(), changes.byAddress());
            return result;
        });
    }

    @Override
    public Optional<String> authenticatedUser() {
        return Optional.of(caller.owner());
    }
}
