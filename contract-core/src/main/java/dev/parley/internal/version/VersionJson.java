package dev.parley.internal.version;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;

/**
 * Converts versions and their deployments to the JSON of {@code --json} and of the registry's API. Scripts depend on
 * these keys.
 */
public final class VersionJson {
    private VersionJson() {}

    public static ObjectNode of(Published version) {
        return shown(version.document());
    }

    public static ObjectNode of(Event event, boolean isLive) {
        return shown(event.document()).put("live", isLive);
    }

    /** What was recorded, and which versions are live afterwards. */
    public static ObjectNode of(Rollout rollout, Rollout.Outcome outcome) {
        ObjectNode json = Json.object()
                .put("service", rollout.service())
                .put("environment", rollout.environment())
                .put("changed", outcome.isChanged());
        outcome.ended().stream().map(Event::version).forEach(json.putArray("ended")::add);
        new Deployments(rollout.store())
                .live(rollout.service(), rollout.environment()).stream()
                        .map(Event::version)
                        .distinct()
                        .forEach(json.putArray("live")::add);
        return json;
    }

    /** Converts a stored event. The document's name shows whether the event is still live. */
    public static ObjectNode ofEvent(Stored stored, Store store) {
        return of(Event.read(stored, store), Address.of(stored).name().startsWith(Event.LIVE));
    }

    /** Removes the fields that only the store needs. */
    public static ObjectNode shown(ObjectNode document) {
        return document.remove(List.of("formatVersion", "seal"));
    }
}
