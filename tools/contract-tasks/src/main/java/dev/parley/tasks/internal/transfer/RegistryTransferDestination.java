package dev.parley.tasks.internal.transfer;

import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.remote.DocumentSnapshot;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import java.util.HashMap;
import java.util.Map;

/** Writes another store's documents to a registry unchanged, which requires an admin key. */
record RegistryTransferDestination(RemoteStore registry) implements TransferDestination {
    @Override
    public Map<DocumentAddress, String> digests(String service, DocumentKind kind) {
        Map<DocumentAddress, String> digests = new HashMap<>();
        registry.forEach(
                DocumentSelector.of(service, kind),
                stored -> digests.put(DocumentAddress.of(stored), DocumentSnapshot.digestOf(stored.value())));
        return digests;
    }

    @Override
    public boolean apply(Batch batch) {
        ConditionalChangeSet changeSet = new ConditionalChangeSet().asRestore();
        batch.expected().forEach(changeSet::expect);
        batch.writes().forEach(changeSet::write);
        return registry.tryApply(changeSet);
    }
}
