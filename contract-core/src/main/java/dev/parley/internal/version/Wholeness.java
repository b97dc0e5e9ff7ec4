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

/** What a copy of a whole store needs beyond the {@link Audit}, which leaves copies until somebody asks for them. */
public record Wholeness(Store store) {
    /** Throws for the first document that is damaged, or that a version needs and lacks. {@code source} shows all of a kind. */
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

    /** Gives a folder the {@link Receipts} that a registry does without. */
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
