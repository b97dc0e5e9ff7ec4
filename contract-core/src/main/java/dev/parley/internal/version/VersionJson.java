package dev.parley.internal.version;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;

/** Versions and their deployments as {@code --json} and the registry's API show them. Scripts rely on these keys. */
public final class VersionJson {
    private VersionJson() {}

    public static ObjectNode of(Published version) {
        return shown(version.document());
    }

    public static ObjectNode of(Event event, boolean isLive) {
        return shown(event.document()).put("live", isLive);
    }

    /** What a rollout did, and what is live after it. */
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

    /** The event in a document, whose name says whether it still holds. */
    public static ObjectNode ofEvent(Stored stored, Store store) {
        return of(Event.read(stored, store), Address.of(stored).name().startsWith(Event.LIVE));
    }

    /** A document without what only its store needs. */
    public static ObjectNode shown(ObjectNode document) {
        return document.remove(List.of("formatVersion", "seal"));
    }
}
