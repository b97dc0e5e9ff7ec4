package dev.parley.cli.internal.transfer;

import dev.parley.internal.remote.Proposal;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.remote.Snapshot;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Selection;
import java.util.HashMap;
import java.util.Map;

/** Writes another store's documents to a registry unchanged, which requires an admin key. */
record RegistryDestination(RemoteStore registry) implements Destination {
    @Override
    public Map<Address, String> digests(String service, String kind) {
        Map<Address, String> digests = new HashMap<>();
        registry.forEach(
                Selection.of(service, kind),
                stored -> digests.put(Address.of(stored), Snapshot.digestOf(stored.value())));
        return digests;
    }

    @Override
    public boolean apply(Batch batch) {
        Proposal proposal = new Proposal().asRestore();
        batch.expected().forEach(proposal::expect);
        batch.writes().forEach(proposal::write);
        return registry.propose(proposal);
    }
}
