package dev.parley.analysis.internal.deploy;

import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.protocol.Protocols;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredKindsAndProtocols;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.PublishedVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Blocks a deployment if a service in the question has a kind of document or a protocol that this release does not
 * know. What a later release or another module wrote may be a reason not to deploy.
 */
final class UnknownContentCheck {
    private final Store store;
    private final Map<String, StoredKindsAndProtocols> inventories = new HashMap<>();

    UnknownContentCheck(Store store) {
        this.store = store;
    }

    List<DeployBlocker> blockers(List<PublishedVersion> versions) {
        List<DeployBlocker> blockers = new ArrayList<>();
        Set<String> services = new TreeSet<>(Set.of(StoredNameSet.ALL_SERVICES));
        for (PublishedVersion version : versions) {
            services.add(version.service());
            blockers.addAll(unknownProtocols(version.contracts().keySet(), version + " has a contract"));
        }
        for (String service : services) {
            StoredKindsAndProtocols inventory = inventories.computeIfAbsent(service, store::inventory);
            blockers.addAll(unknownProtocols(inventory.protocols(), service + " has fixtures"));
            for (DocumentKind kind : inventory.unknownKinds()) {
                String message = store.location() + " has documents of a kind that this Parley does not know: "
                        + SafeFileNames.of(service) + "/" + kind + ".";
                String next = "Upgrade Parley. If they are only copies of other documents, remove them from the store.";
                blockers.add(new DeployBlocker(ReasonCode.UNKNOWN_KIND, message, List.of(), next));
            }
        }
        return blockers;
    }

    private static List<DeployBlocker> unknownProtocols(Set<String> protocols, String owner) {
        return protocols.stream()
                .filter(name -> Protocols.find(name).isEmpty())
                .map(name -> new DeployBlocker(
                        ReasonCode.UNKNOWN_PROTOCOL,
                        owner + " for the protocol \"" + name + "\", which this Parley does not know.",
                        List.of(),
                        Protocols.installAdvice(name)))
                .toList();
    }
}
