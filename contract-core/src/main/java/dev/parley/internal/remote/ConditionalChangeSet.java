package dev.parley.internal.remote;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.text.Sha256Digest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Writes for a registry, with the digests of all that was read for them. They apply only if those are current. */
public final class ConditionalChangeSet {
    private static final int DIGEST_LENGTH = 32;

    private final Map<DocumentAddress, Optional<String>> expectedDocuments = new LinkedHashMap<>();
    private final Map<DocumentSelector, String> expectedLists = new LinkedHashMap<>();
    private final Map<DocumentAddress, Optional<JsonNode>> writes = new LinkedHashMap<>();
    private boolean isRestore;

    /** The digest of one document's content. */
    public static String digest(String compactJson) {
        return Sha256Digest.hex(compactJson, DIGEST_LENGTH);
    }

    /** The digest of a list of documents, given the digest at each path. */
    public static String digest(Map<String, String> digests) {
        StringBuilder lines = new StringBuilder();
        new TreeMap<>(digests).forEach((path, digest) -> lines.append(path + " " + digest + "\n"));
        return Sha256Digest.hex(lines.toString(), DIGEST_LENGTH);
    }

    /** Requires a document to have this digest, or to be absent. Only the first call for an address counts. */
    public void expect(DocumentAddress address, Optional<String> digest) {
        expectedDocuments.putIfAbsent(address, digest);
    }

    public void expect(DocumentSelector selection, String digest) {
        expectedLists.putIfAbsent(selection, digest);
    }

    /** Writes a document, or deletes it if {@code document} is empty. */
    public void write(DocumentAddress address, Optional<JsonNode> document) {
        writes.put(address, document);
    }

    /** Marks the writes as a copy from another store, which keeps the approvers' names. This requires an admin key. */
    public ConditionalChangeSet asRestore() {
        isRestore = true;
        return this;
    }

    /** The request body, with a new id on each call. Sending the same JSON twice has no further effect. */
    ObjectNode toJson() {
        ObjectNode json = Json.object().put("id", UUID.randomUUID().toString()).put("restore", isRestore);
        ArrayNode reads = json.putArray("reads");
        expectedDocuments.forEach((address, digest) ->
                reads.addObject().put("path", address.path()).put("digest", digest.orElse(null)));
        ArrayNode lists = json.putArray("lists");
        expectedLists.forEach((selection, digest) ->
                queryParameters(selection).forEach(lists.addObject().put("digest", digest)::put));
        ArrayNode written = json.putArray("writes");
        writes.forEach((address, document) ->
                written.addObject().put("path", address.path()).set("document", document.orElse(NullNode.instance)));
        return json;
    }

    /** Converts a selector to the parameters of the registry's API. */
    static Map<String, String> queryParameters(DocumentSelector selection) {
        DocumentSelector encoded = selection.encoded();
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("kind", encoded.kind().name());
        parameters.put("service", requireNonNullElse(encoded.service(), ""));
        parameters.put("group", requireNonNullElse(encoded.group(), ""));
        parameters.put("prefix", encoded.namePrefix());
        parameters.put("status", requireNonNullElse(encoded.status(), ""));
        parameters.put("consumer", requireNonNullElse(encoded.consumer(), ""));
        parameters.values().removeIf(String::isEmpty);
        return parameters;
    }
}
