package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.remote.Forwarding;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.Optional;
import java.util.function.Function;

/** Collects several changes to a store into one. Reads by key see the writes collected so far. */
final class Staged extends Forwarding {
    private final Changes gathered;

    Staged(Store store, Changes gathered) {
        super(store);
        this.gathered = gathered;
    }

    @Override
    public Optional<Stored> read(Key key) {
        return gathered.documents().containsKey(key)
                ? gathered.documents()
                        .getOrDefault(key, Optional.empty())
                        .map(document -> new Stored(document.deepCopy(), locate(key)))
                : super.read(key);
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        Changes own = new Changes();
        T result = work.apply(own);
        own.documents()
                .forEach((key, document) ->
                        document.ifPresentOrElse(value -> gathered.put(key, value), () -> gathered.remove(key)));
        return result;
    }
}
