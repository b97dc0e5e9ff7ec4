package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.http.PaginatedJsonBuilder;
import dev.parley.tasks.internal.VersionJson;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The routes that read services, their published versions and their specs. */
final class ServiceRoutes {
    private ServiceRoutes() {}

    static JsonNode list(RestApiCall call) {
        VersionRepository versions = new VersionRepository(call.store());
        return PaginatedJsonBuilder.ofNames(call.request(), versions.services(), name -> summary(versions, name));
    }

    static JsonNode get(RestApiCall call) {
        String name = call.lookup().service(call.path("service"));
        VersionRepository versions = new VersionRepository(call.store());
        ObjectNode json = summary(versions, name);
        versions.consumersOf(name).all().forEach(json.putArray("consumers")::add);
        List<DeploymentEvent> live = new DeploymentRepository(call.store()).liveEvents(name, null);
        live.stream().map(event -> VersionJson.of(event, true)).forEach(json.putArray("live")::add);
        return json;
    }

    /** Only publication records have a time to sort by. Of several that merged branches left, the first is used. */
    static JsonNode versions(RestApiCall call) {
        String service = call.lookup().service(call.path("service"));
        DocumentSelector publications = DocumentSelector.of(service, DocumentKind.PUBLICATIONS);
        return PaginatedJsonBuilder.ofDocuments(
                call.request(),
                publications,
                stored -> new VersionRepository(call.store())
                        .find(service, stored.requireText(stored.value(), "version"))
                        .filter(version -> version.at().equals(stored.requireTime("publishedAt")))
                        .map(version -> VersionJson.of(version).remove(List.of("fixtures", "leftOut"))));
    }

    static JsonNode spec(RestApiCall call) {
        return call.spec(call.version()).documents().root().value();
    }

    static JsonNode validate(RestApiCall call) {
        ObjectNode input = call.request().body();
        return ValidateAndGenerateActions.validate(call.spec(call.version()), input, call.project());
    }

    static JsonNode generate(RestApiCall call) {
        ObjectNode input = call.request().body();
        return ValidateAndGenerateActions.generate(call.spec(call.version()), input, call.project());
    }

    private static ObjectNode summary(VersionRepository versions, String name) {
        Optional<PublishedVersion> latest = versions.newest(name, 1).stream().findFirst();
        ObjectNode json = Json.object().put("name", name);
        json.put("latest", latest.map(PublishedVersion::version).orElse(null));
        latest.map(PublishedVersion::labels).orElse(Map.of()).forEach(json.putObject("labels")::put);
        return json;
    }
}
