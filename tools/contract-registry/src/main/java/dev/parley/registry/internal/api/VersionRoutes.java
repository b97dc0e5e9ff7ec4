package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.Selection;
import dev.parley.internal.version.VersionJson;
import dev.parley.internal.version.Versions;
import java.util.List;

/** The routes that read published versions. */
final class VersionRoutes {
    private VersionRoutes() {}

    /**
     * Lists publication records, because only they have a timestamp to sort by. Merged branches can leave several for
     * one version; the first one is used.
     */
    static JsonNode list(Asked asked) {
        String service = asked.known().service(asked.inPath("service"));
        Versions versions = new Versions(asked.store());
        return Pages.of(
                asked.visit(),
                Selection.of(service, "publications"),
                stamp -> versions.find(service, stamp.text(stamp.value(), "version"))
                        .filter(version -> version.at().equals(stamp.time("publishedAt")))
                        .map(version -> VersionJson.of(version).remove(List.of("fixtures", "leftOut"))));
    }

    static JsonNode get(Asked asked) {
        return VersionJson.of(asked.version());
    }
}
