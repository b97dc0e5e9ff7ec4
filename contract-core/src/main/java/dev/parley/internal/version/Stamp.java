package dev.parley.internal.version;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Restore;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The time, labels and left-out fixtures of a publication, which are not part of the version's content. Each
 * publication has its own document, so two branches can publish the same version. The earliest one is used.
 */
record Stamp(Instant at, Map<String, String> labels, List<LeftOut> leftOut) {
    static final String KIND = "publications";

    static Stamp first(String service, String version, Store store) {
        return store.find(new Selection(service, KIND, version, "")).stream()
                .filter(stored -> stored.text(stored.readable(), "service").equals(service)
                        && stored.text(stored.readable(), "version").equals(version))
                .sorted(Comparator.comparing(Stored::location))
                .map(Stamp::read)
                .min(Comparator.comparing(Stamp::at))
                .orElseThrow(() -> new ParleyException(
                        store.locate(new Key(service, KIND, version, "any")).replaceFirst("any\\.json$", "*.json")
                                + " is missing, though it was written with " + service + " " + version
                                + ". " + Restore.adviceOnPart(store.location())));
    }

    static Stamp read(Stored stored) {
        ObjectNode document = stored.readable();
        Map<String, String> labels = new TreeMap<>();
        document.path("labels")
                .properties()
                .forEach(label -> labels.put(label.getKey(), label.getValue().asText()));
        List<LeftOut> leftOut = Json.values(document.path("leftOut"))
                .map(one -> new LeftOut(
                        stored.text(one, "provider"),
                        stored.text(one, "id"),
                        stored.text(one, "status"),
                        stored.text(one, "call")))
                .toList();
        return new Stamp(stored.time("publishedAt"), labels, leftOut);
    }

    void put(String service, String version, Changes changes) {
        ObjectNode document = document(service, version);
        changes.put(new Key(service, KIND, version, Digest.of(Json.compact(document), 12)), document);
    }

    ObjectNode document(String service, String version) {
        ObjectNode document =
                Stored.blank().put("service", service).put("version", version).put("publishedAt", at.toString());
        new TreeMap<>(labels).forEach(document.putObject("labels")::put);
        ArrayNode calls = document.putArray("leftOut");
        leftOut.forEach(one -> calls.addObject()
                .put("provider", one.provider())
                .put("id", one.id())
                .put("status", one.status())
                .put("call", one.call()));
        return document;
    }
}
