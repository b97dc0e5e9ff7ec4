package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.version.VersionRepository;
import dev.parley.tasks.internal.VersionJson;
import java.util.List;

/** The routes that read published versions. */
final class VersionRoutes {
    private VersionRoutes() {}

    /**
     * Lists publication records, because only they have a timestamp to sort by. Merged branches can leave several for
     * one version; the first one is used.
     */
    static JsonNode list(RestApiCall call) {
        String service = call.lookup().service(call.pathParameter("service"));
        VersionRepository versions = new VersionRepository(call.store());
        return ApiPagination.of(
                call.request(),
                DocumentSelector.of(service, DocumentKind.PUBLICATIONS),
                publication -> versions.find(service, publication.requireText(publication.value(), "version"))
                        .filter(version -> version.at().equals(publication.requireTime("publishedAt")))
                        .map(version -> VersionJson.of(version).remove(List.of("fixtures", "leftOut"))));
    }

    static JsonNode get(RestApiCall call) {
        return VersionJson.of(call.version());
    }
}
