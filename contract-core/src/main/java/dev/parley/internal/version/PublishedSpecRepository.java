package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.RestoreAdvice;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;

/**
 * Stores the specs of published versions. Each is stored under its hash, so versions with the same spec share one copy.
 */
public record PublishedSpecRepository(Store store) {

    /** A base URI against which no reference can resolve to a file or a host. */
    private static final String BASE_URI = "parley:/spec";

    public static String digest(JsonNode spec) {
        return Sha256Digest.hex(Json.compact(spec), 20);
    }

    public void put(String service, JsonNode spec, StoreChanges changes) {
        changes.put(key(service, digest(spec)), StoredDocument.newDocument().set("spec", spec));
    }

    /** Loads the spec of a version. Throws if the version has none. */
    public OpenApiSpec load(PublishedVersion version) {
        return parse(readDocument(version));
    }

    /** Parses a stored spec. Throws if the document is damaged. */
    public static OpenApiSpec parse(StoredDocument copy) {
        return new OpenApiSpec(
                SpecDocuments.selfContained(new SpecFileLocation(BASE_URI, copy.location()), verifiedTree(copy)));
    }

    public JsonNode readTree(PublishedVersion version) {
        return verifiedTree(readDocument(version));
    }

    /** The stored document of a version's spec. */
    public StoredDocument readDocument(PublishedVersion version) {
        DocumentKey key = key(version);
        return store.read(key)
                .orElseThrow(() -> new ParleyException(store.locate(key) + ", the spec of " + version + ", is missing. "
                        + RestoreAdvice.sentence(store.location())));
    }

    public static JsonNode verifiedTree(StoredDocument stored) {
        JsonNode tree = stored.requireReadable().path("spec");
        if (!digest(tree).equals(DocumentAddress.of(stored).name())) {
            throw new ParleyException(
                    stored.location() + " is not as it was published. " + RestoreAdvice.sentence(stored.location()));
        }
        return tree;
    }

    public static DocumentKey key(PublishedVersion version) {
        return key(
                version.service(),
                version.spec()
                        .orElseThrow(() -> new ParleyException(
                                version + " was published without a spec. Publish a new version with its spec.")));
    }

    private static DocumentKey key(String service, String digest) {
        return new DocumentKey(service, DocumentKind.SPECS, "copies", digest);
    }
}
