package dev.parley.tasks.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentEvent;
import java.util.List;

/** Converts versions and deployments to the JSON of {@code --json} and the REST API. Scripts depend on these keys. */
public final class VersionJson {
    private VersionJson() {}

    public static ObjectNode of(PublishedVersion version) {
        return withoutStorageFields(version.toDocument());
    }

    public static ObjectNode of(DeploymentEvent event, boolean isLive) {
        return withoutStorageFields(event.toDocument()).put("live", isLive);
    }

    /** Converts a stored event. The document's name shows whether the event is still live. */
    public static ObjectNode ofEvent(StoredDocument stored, Store store) {
        boolean isLive = DocumentAddress.of(stored).name().startsWith(DeploymentEvent.LIVE_PREFIX);
        return of(DeploymentEvent.read(stored, store), isLive);
    }

    /** Removes the fields that only the store needs. */
    public static ObjectNode withoutStorageFields(ObjectNode document) {
        return document.remove(List.of("formatVersion", "seal"));
    }
}
