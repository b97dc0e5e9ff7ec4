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
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;

/** Keeps the specs of published versions. Each is named by its hash, so that versions with one spec share its copy. */
public record SpecCopies(Store store) {
    static final String KIND = "specs";

    /** An address from which no reference leads to a file or a host. */
    private static final String ADDRESS = "parley:/spec";

    static String digest(JsonNode spec) {
        return Digest.of(Json.compact(spec), 20);
    }

    void put(String service, JsonNode spec, Changes changes) {
        changes.put(key(service, digest(spec)), Stored.blank().set("spec", spec));
    }

    /** The spec of a version. To have none is an error. */
    public OpenApi of(Published version) {
        JsonNode tree = tree(version);
        return new OpenApi(new Documents(new Source(ADDRESS, store.locate(key(version))), tree));
    }

    JsonNode tree(Published version) {
        Key key = key(version);
        Stored stored = store.read(key)
                .orElseThrow(() -> new ParleyException(store.locate(key) + ", the spec of " + version
                        + ", is missing. Restore it from version control."));
        return treeOf(stored);
    }

    static JsonNode treeOf(Stored stored) {
        JsonNode tree = stored.readable().path("spec");
        if (!digest(tree).equals(Address.of(stored).name())) {
            throw new ParleyException(
                    stored.location() + " is not as it was published. Restore it from version control.");
        }
        return tree;
    }

    private static Key key(Published version) {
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
