package dev.parley.tasks.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.deploy.DeploymentRecorder;
import java.util.List;

/**
 * Converts versions and their deployments to the JSON of {@code --json} and of the registry's API. Scripts depend on
 * these keys.
 */
public final class VersionJson {
    private VersionJson() {}

    public static ObjectNode of(PublishedVersion version) {
        return withoutStorageFields(version.toDocument());
    }

    public static ObjectNode of(DeploymentEvent event, boolean isLive) {
        return withoutStorageFields(event.toDocument()).put("live", isLive);
    }

    /** What was recorded, and which versions are live afterwards. */
    public static ObjectNode of(DeploymentRecorder deploymentRecorder, DeploymentRecorder.Outcome outcome) {
        ObjectNode json = Json.object()
                .put("service", deploymentRecorder.service())
                .put("environment", deploymentRecorder.environment())
                .put("changed", outcome.isChanged());
        outcome.ended().stream().map(DeploymentEvent::version).forEach(json.putArray("ended")::add);
        new DeploymentRepository(deploymentRecorder.store())
                .liveEvents(deploymentRecorder.service(), deploymentRecorder.environment()).stream()
                        .map(DeploymentEvent::version)
                        .distinct()
                        .forEach(json.putArray("live")::add);
        return json;
    }

    /** Converts a stored event. The document's name shows whether the event is still live. */
    public static ObjectNode ofEvent(StoredDocument stored, Store store) {
        return of(
                DeploymentEvent.read(stored, store),
                DocumentAddress.of(stored).name().startsWith(DeploymentEvent.LIVE_PREFIX));
    }

    /** Removes the fields that only the store needs. */
    public static ObjectNode withoutStorageFields(ObjectNode document) {
        return document.remove(List.of("formatVersion", "seal"));
    }
}
