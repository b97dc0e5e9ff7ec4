package dev.parley.analysis.internal.integrity;

import dev.parley.ParleyException;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreRestoreHint;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Checks a copy of a whole store. In addition to the {@link DocumentConsistencyCheck}, it checks that every spec,
 * manifest and fixture that a version requires is present.
 */
public record StoreIntegrityCheck(Store store) {
    /**
     * Throws for the first document that is damaged, or that a version requires and is missing. {@code source} supplies
     * all documents of each kind.
     */
    public void check(BiConsumer<DocumentKind, Consumer<StoredDocument>> source) {
        new DocumentConsistencyCheck(store).check(source);
        Set<String> copies = new HashSet<>();
        DocumentKind.known()
                .filter(kind -> kind.is(DocumentKind.Trait.SHARED_COPY))
                .forEach(kind -> source.accept(
                        kind, copy -> copies.add(PublishedCopyAddresses.prefixOf(DocumentAddress.of(copy)))));
        source.accept(DocumentKind.VERSIONS, stored -> {
            PublishedVersion version = PublishedVersion.read(stored, store);
            PublishedCopyAddresses.prefixesRequiredBy(version)
                    .filter(prefix -> !copies.contains(prefix))
                    .findFirst()
                    .ifPresent(prefix -> {
                        throw new ParleyException(prefix + "*.json is missing from " + store.location() + ", and "
                                + version + " needs it. " + StoreRestoreHint.sentence(store.location()));
                    });
        });
    }

    /** Adds the {@link DeploymentReceipts} that a folder needs and a registry does not have. */
    public void addReceipts(List<StoredDocument> events) {
        store.change(changes -> {
            events.stream()
                    .map(stored -> DeploymentEvent.read(stored, store))
                    .filter(event -> event.action().makesLive())
                    .forEach(event -> new DeploymentReceipts(store).put(event, changes));
            return events;
        });
    }
}
