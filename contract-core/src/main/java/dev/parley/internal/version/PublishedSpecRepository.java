package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.protocol.Contract;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoreRestoreHint;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;

/** Stores the contracts of published versions, each under its hash, so that versions share equal ones. */
public record PublishedSpecRepository(Store store) {

    /** A base URI against which no reference can resolve to a file or a host. */
    private static final String BASE_URI = "parley:/spec";

    public static String digest(JsonNode spec) {
        return Sha256Digest.hex(Json.compact(spec), 20);
    }

    public void put(String service, JsonNode spec, StoreChanges changes) {
        changes.put(key(service, digest(spec)), StoredDocument.newDocument().set("spec", spec));
    }

    /** Loads the OpenAPI spec of a version. Throws if the version has none. */
    public OpenApiSpec load(PublishedVersion version) {
        return parse(readDocument(version, Protocol.HTTP));
    }

    public Contract load(PublishedVersion version, Protocol protocol, ProjectContext project) {
        StoredDocument copy = readDocument(version, protocol.name());
        return protocol.load(verifiedTree(copy), copy.location(), project);
    }

    /** Parses a stored spec. Throws if the document is damaged. */
    public static OpenApiSpec parse(StoredDocument copy) {
        return parse(verifiedTree(copy), copy.location());
    }

    public static OpenApiSpec parse(JsonNode spec, String location) {
        return new OpenApiSpec(SpecDocuments.selfContained(new SpecFileLocation(BASE_URI, location), spec));
    }

    public JsonNode readTree(PublishedVersion version, String protocol) {
        return verifiedTree(readDocument(version, protocol));
    }

    /** The stored document of a version's contract for one protocol. Throws if the version has none. */
    public StoredDocument readDocument(PublishedVersion version, String protocol) {
        String digest = version.contracts().get(protocol);
        if (digest == null) {
            throw new ParleyException(version + " was published without a spec. Publish a new version with its spec.");
        }
        DocumentKey key = key(version.service(), digest);
        return store.read(key)
                .orElseThrow(() -> new ParleyException(store.locate(key) + ", the spec of " + version + ", is missing. "
                        + StoreRestoreHint.sentence(store.location())));
    }

    public static JsonNode verifiedTree(StoredDocument stored) {
        JsonNode tree = stored.requireReadable().path("spec");
        if (!digest(tree).equals(DocumentAddress.of(stored).name())) {
            throw stored.modifiedError();
        }
        return tree;
    }

    public static DocumentKey key(String service, String digest) {
        return new DocumentKey(service, DocumentKind.SPECS, "copies", digest);
    }
}
