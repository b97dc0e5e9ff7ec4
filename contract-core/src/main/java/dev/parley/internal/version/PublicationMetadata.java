package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoreRestoreHint;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The time, labels and left-out fixtures of a publication, which are not part of the version's content. Each
 * publication has its own document, so two branches can publish the same version. The earliest one is used.
 */
public record PublicationMetadata(Instant at, Map<String, String> labels, List<LeftOutFixture> leftOut) {

    static PublicationMetadata findEarliest(String service, String version, Store store) {
        List<StoredDocument> found = store.find(DocumentSelector.of(service, DocumentKind.PUBLICATIONS, version));
        return found.stream()
                .filter(stored -> stored.requireText("service").equals(service))
                .filter(stored -> stored.requireText("version").equals(version))
                .sorted(Comparator.comparing(StoredDocument::location))
                .map(PublicationMetadata::read)
                .min(Comparator.comparing(PublicationMetadata::at))
                .orElseThrow(() -> new ParleyException(
                        store.locate(key(service, version, "any")).replaceFirst("any\\.json$", "*.json")
                                + " is missing, though it was written with " + service + " " + version + ". "
                                + StoreRestoreHint.sentenceForPartialWrite(store.location())));
    }

    public static PublicationMetadata read(StoredDocument stored) {
        ObjectNode document = stored.requireReadable();
        Map<String, String> labels = new TreeMap<>();
        JsonNode given = document.path("labels");
        Json.keys(given).forEach(name -> labels.put(name, given.path(name).asText()));
        List<LeftOutFixture> leftOut = Json.values(document.path("leftOut"))
                .map(fixture -> new LeftOutFixture(
                        stored.requireText(fixture, "provider"),
                        stored.requireText(fixture, "id"),
                        stored.requireText(fixture, "status"),
                        stored.requireText(fixture, "call")))
                .toList();
        return new PublicationMetadata(stored.requireTime("publishedAt"), labels, leftOut);
    }

    public void put(String service, String version, StoreChanges changes) {
        ObjectNode document = toDocument(service, version);
        changes.put(key(service, version, Sha256Digest.hex(Json.compact(document), 12)), document);
    }

    private static DocumentKey key(String service, String version, String name) {
        return new DocumentKey(service, DocumentKind.PUBLICATIONS, version, name);
    }

    ObjectNode toDocument(String service, String version) {
        ObjectNode document = StoredDocument.newDocument()
                .put("service", service)
                .put("version", version)
                .put("publishedAt", at.toString());
        new TreeMap<>(labels).forEach(document.putObject("labels")::put);
        ArrayNode calls = document.putArray("leftOut");
        leftOut.forEach(fixture -> calls.addObject()
                .put("provider", fixture.provider())
                .put("id", fixture.id())
                .put("status", fixture.status())
                .put("call", fixture.call()));
        return document;
    }
}
