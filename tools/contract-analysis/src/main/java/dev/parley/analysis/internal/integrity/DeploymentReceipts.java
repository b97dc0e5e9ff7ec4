package dev.parley.analysis.internal.integrity;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps a second record of each deployment and release in a folder store. Without it, a lost event file would make a
 * version appear not to be live, and nothing would protect that version. A receipt never changes, so branches merge
 * cleanly. A registry needs no receipts.
 */
public record DeploymentReceipts(Store store) {

    /** Call this after writing the event, so that a crash never leaves a receipt without its event. */
    public void put(DeploymentEvent event, StoreChanges changes) {
        if (store instanceof FolderStore) {
            DocumentKey live = event.key(DeploymentEvent.LIVE_PREFIX);
            changes.put(
                    key(event),
                    StoredDocument.newDocument()
                            .put("service", live.service())
                            .put("environment", live.group())
                            .put("event", live.name().substring(DeploymentEvent.LIVE_PREFIX.length())));
        }
    }

    /** The key of an event's receipt, for code that removes the event on purpose. */
    static DocumentKey key(DeploymentEvent event) {
        return new DocumentKey(
                "_all",
                DocumentKind.RECEIPTS,
                event.environment(),
                event.key("at").name());
    }

    /**
     * Throws if the event of a receipt is missing. An event that ends gets its new name before it loses the old one, so
     * the old name is checked first. A service that was removed permanently is ignored.
     */
    public void requireEvent(StoredDocument receipt) {
        ObjectNode document = receipt.requireReadable();
        List<DocumentKey> possibleKeys = Stream.of(DeploymentEvent.LIVE_PREFIX, DeploymentEvent.PAST_PREFIX)
                .map(namePrefix -> new DocumentKey(
                        receipt.requireText(document, "service"),
                        DocumentKind.DEPLOYMENTS,
                        receipt.requireText(document, "environment"),
                        namePrefix + receipt.requireText(document, "event")))
                .toList();
        if (possibleKeys.stream().allMatch(key -> store.read(key).isEmpty())
                && new VersionRepository(store)
                        .services()
                        .contains(possibleKeys.get(0).service())) {
            throw new ParleyException(store.locate(possibleKeys.get(0))
                    + " is missing, and there is no past- file for it, so it is not known what is live. Restore it from version control."
                    + " If it was deleted on purpose, delete " + receipt.location() + " too.");
        }
    }
}
