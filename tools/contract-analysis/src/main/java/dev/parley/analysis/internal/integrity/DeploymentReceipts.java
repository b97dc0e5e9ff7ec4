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
import java.util.function.Function;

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
            ObjectNode receipt = StoredDocument.newDocument()
                    .put("service", live.service())
                    .put("environment", live.group())
                    .put("event", live.name().substring(DeploymentEvent.LIVE_PREFIX.length()));
            changes.put(key(event), receipt);
        }
    }

    /** The key of an event's receipt, for code that removes the event on purpose. */
    static DocumentKey key(DeploymentEvent event) {
        String name = event.key("at").name();
        return new DocumentKey("_all", DocumentKind.RECEIPTS, event.environment(), name);
    }

    /**
     * Throws if the event of a receipt is missing. An event that ends gets its new name before it loses the old one, so
     * the old name is checked first. A service that was removed permanently is ignored.
     */
    public void requireEvent(StoredDocument receipt) {
        ObjectNode document = receipt.requireReadable();
        String service = receipt.requireText(document, "service");
        String environment = receipt.requireText(document, "environment");
        String event = receipt.requireText(document, "event");
        Function<String, DocumentKey> key =
                prefix -> new DocumentKey(service, DocumentKind.DEPLOYMENTS, environment, prefix + event);
        if (store.read(key.apply(DeploymentEvent.LIVE_PREFIX)).isEmpty()
                && store.read(key.apply(DeploymentEvent.PAST_PREFIX)).isEmpty()
                && new VersionRepository(store).services().contains(service)) {
            throw new ParleyException(store.locate(key.apply(DeploymentEvent.LIVE_PREFIX))
                    + " is missing, and there is no past- file for it, so it is not known what is live. Restore it from version control."
                    + " If it was deleted on purpose, delete " + receipt.location() + " too.");
        }
    }
}
