package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.VersionJson;
import java.util.Map;
import java.util.Optional;

/** The routes that read the services that have published a version. */
final class ServiceRoutes {
    private ServiceRoutes() {}

    static JsonNode list(RestApiCall call) {
        StoredNameSet names = new VersionRepository(call.store()).services();
        return ApiPagination.of(
                call.request(),
                DocumentSelector.of(names.service(), names.kind()),
                stored -> Optional.of(summary(call.store(), names.readName(stored))));
    }

    static JsonNode get(RestApiCall call) {
        String name = call.lookup().service(call.pathParameter("service"));
        ObjectNode json = summary(call.store(), name);
        new VersionRepository(call.store()).consumersOf(name).all().forEach(json.putArray("consumers")::add);
        new DeploymentRepository(call.store())
                .liveEvents(name, null).stream()
                        .map(event -> VersionJson.of(event, true))
                        .forEach(json.putArray("live")::add);
        return json;
    }

    private static ObjectNode summary(Store store, String name) {
        Optional<PublishedVersion> latest =
                new VersionRepository(store).newest(name, 1).stream().findFirst();
        ObjectNode json = Json.object()
                .put("name", name)
                .put("latest", latest.map(PublishedVersion::version).orElse(null));
        latest.map(PublishedVersion::labels).orElse(Map.of()).forEach(json.putObject("labels")::put);
        return json;
    }
}
