package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Source;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Restore;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;

/**
 * Stores the specs of published versions. Each is stored under its hash, so versions with the same spec share one copy.
 */
public record SpecCopies(Store store) {
    static final String KIND = "specs";

    /** A base URI against which no reference can resolve to a file or a host. */
    private static final String ADDRESS = "parley:/spec";

    static String digest(JsonNode spec) {
        return Digest.of(Json.compact(spec), 20);
    }

    void put(String service, JsonNode spec, Changes changes) {
        changes.put(key(service, digest(spec)), Stored.blank().set("spec", spec));
    }

    /** Loads the spec of a version. Throws if the version has none. */
    public OpenApi of(Published version) {
        return open(stored(version));
    }

    /** Parses a stored spec. Throws if the document is damaged. */
    public static OpenApi open(Stored copy) {
        return new OpenApi(Documents.alone(new Source(ADDRESS, copy.location()), treeOf(copy)));
    }

    JsonNode tree(Published version) {
        return treeOf(stored(version));
    }

    /** The stored document of a version's spec. */
    public Stored stored(Published version) {
        Key key = key(version);
        return store.read(key)
                .orElseThrow(() -> new ParleyException(store.locate(key) + ", the spec of " + version + ", is missing. "
                        + Restore.advice(store.location())));
    }

    static JsonNode treeOf(Stored stored) {
        JsonNode tree = stored.readable().path("spec");
        if (!digest(tree).equals(Address.of(stored).name())) {
            throw new ParleyException(
                    stored.location() + " is not as it was published. " + Restore.advice(stored.location()));
        }
        return tree;
    }

    static Key key(Published version) {
        return key(
                version.service(),
                version.spec()
                        .orElseThrow(() -> new ParleyException(
                                version + " was published without a spec. Publish a new version with --spec.")));
    }

    private static Key key(String service, String digest) {
        return new Key(service, KIND, "copies", digest);
    }
}
