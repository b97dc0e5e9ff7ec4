package dev.parley.registry.internal.ledger;

import dev.parley.internal.remote.Forwarding;
import dev.parley.internal.store.Changes;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.database.SqlStore;
import java.util.Optional;
import java.util.function.Function;

/** The store for one caller, who can read everything but change only what the access key permits. */
final class GuardedStore extends Forwarding {
    private final SqlStore store;
    private final Ledger ledger;
    private final Caller caller;

    GuardedStore(SqlStore store, Ledger ledger, Caller caller) {
        super(store);
        this.store = store;
        this.ledger = ledger;
        this.caller = caller;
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
}
