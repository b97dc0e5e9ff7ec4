package dev.parley.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Selection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes to send to a registry, with the digests of everything that was read to compute them. The registry applies the
 * writes only if those digests are still current.
 */
public final class Proposal {
    private static final int DIGITS = 32;

    private final Map<Address, Optional<String>> read = new LinkedHashMap<>();
    private final Map<Selection, String> found = new LinkedHashMap<>();
    private final Map<Address, Optional<JsonNode>> writes = new LinkedHashMap<>();
    private boolean isRestore;

    /** The digest of one document's content. */
    public static String digest(String compactJson) {
        return Digest.of(compactJson, DIGITS);
    }

    /** The digest of a list of documents, given the digest at each path. */
    public static String digest(Map<String, String> digests) {
        StringBuilder lines = new StringBuilder();
        new TreeMap<>(digests)
                .forEach((path, digest) ->
                        lines.append(path).append(' ').append(digest).append('\n'));
        return Digest.of(lines.toString(), DIGITS);
    }

    /** Requires a document to have this digest, or to be absent. Only the first call for an address counts. */
    public void expect(Address address, Optional<String> digest) {
        read.putIfAbsent(address, digest);
    }

    public void expect(Selection selection, String digest) {
        found.putIfAbsent(selection, digest);
    }

    /** Writes a document, or deletes it if {@code document} is empty. */
    public void write(Address address, Optional<JsonNode> document) {
        writes.put(address, document);
    }

    /** Marks the writes as a copy from another store, which keeps the approvers' names. This requires an admin key. */
    public Proposal asRestore() {
        isRestore = true;
        return this;
    }

    /** The request body, with a new id on each call. Sending the same JSON twice has no further effect. */
    ObjectNode json() {
        ObjectNode json = Json.object().put("id", UUID.randomUUID().toString()).put("restore", isRestore);
        ArrayNode reads = json.putArray("reads");
        read.forEach((address, digest) ->
                reads.addObject().put("path", address.path()).put("digest", digest.orElse(null)));
        ArrayNode lists = json.putArray("lists");
        found.forEach((selection, digest) ->
                parts(selection).forEach(lists.addObject().put("digest", digest)::put));
        ArrayNode written = json.putArray("writes");
        writes.forEach((address, document) ->
                written.addObject().put("path", address.path()).set("document", document.orElse(NullNode.instance)));
        return json;
    }

    /** Converts a selector to the parameters of the registry's API. */
    static Map<String, String> parts(Selection selection) {
        Selection safe = selection.safe();
        Map<String, String> parts = new LinkedHashMap<>();
        BiConsumer<String, @Nullable String> add = (name, value) -> {
            if (value != null && !value.isEmpty()) {
                parts.put(name, value);
            }
        };
        add.accept("kind", safe.kind());
        add.accept("service", safe.service());
        add.accept("group", safe.group());
        add.accept("prefix", safe.nameStart());
        add.accept("status", safe.status());
        add.accept("consumer", safe.consumer());
        return parts;
    }
}
