package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.VersionJson;
import dev.parley.internal.version.Versions;
import java.util.Map;
import java.util.Optional;

/** The routes that read the services that have published a version. */
final class ServiceRoutes {
    private ServiceRoutes() {}

    static JsonNode list(Asked asked) {
        Names names = new Versions(asked.store()).services();
        return Pages.of(
                asked.visit(),
                Selection.of(names.service(), names.kind()),
                stored -> Optional.of(summary(asked.store(), names.name(stored))));
    }

    static JsonNode get(Asked asked) {
        String name = asked.known().service(asked.inPath("service"));
        ObjectNode json = summary(asked.store(), name);
        new Versions(asked.store()).consumersOf(name).all().forEach(json.putArray("consumers")::add);
        new Deployments(asked.store())
                .live(name, null).stream()
                        .map(event -> VersionJson.of(event, true))
                        .forEach(json.putArray("live")::add);
        return json;
    }

    private static ObjectNode summary(Store store, String name) {
        Optional<Published> latest =
                new Versions(store).newest(name, 1).stream().findFirst();
        ObjectNode json = Json.object()
                .put("name", name)
                .put("latest", latest.map(Published::version).orElse(null));
        latest.map(Published::labels).orElse(Map.of()).forEach(json.putObject("labels")::put);
        return json;
    }
}
