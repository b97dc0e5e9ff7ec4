package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Restore;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Checks a copy of a whole store. In addition to the {@link Audit}, it checks that every spec, manifest and fixture
 * that a version requires is present.
 */
public record Wholeness(Store store) {
    /**
     * Throws for the first document that is damaged, or that a version requires and is missing. {@code source} supplies
     * all documents of each kind.
     */
    public void check(BiConsumer<String, Consumer<Stored>> source) {
        new Audit(store).check(source);
        Set<String> copies = new HashSet<>();
        for (String kind : List.of(SpecCopies.KIND, ManifestCopies.KIND, Frozen.KIND)) {
            source.accept(kind, copy -> copies.add(Copies.stemOf(Address.of(copy))));
        }
        source.accept(Published.KIND, stored -> {
            Published version = Published.read(stored, store);
            Copies.neededBy(version)
                    .filter(stem -> !copies.contains(stem))
                    .findFirst()
                    .ifPresent(stem -> {
                        throw new ParleyException(stem + "*.json is missing from " + store.location() + ", and "
                                + version + " needs it. " + Restore.advice(store.location()));
                    });
        });
    }

    /** Adds the {@link Receipts} that a folder needs and a registry does not have. */
    public void addReceipts(List<Stored> events) {
        store.change(changes -> {
            events.stream()
                    .map(stored -> Event.read(stored, store))
                    .filter(event -> event.action().makesLive())
                    .forEach(event -> new Receipts(store).put(event, changes));
            return events;
        });
    }
}
