package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Restore;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;
import java.util.Optional;

/** Stores the manifests of published versions, with their files. Each is stored under its hash. */
public record ManifestCopies(Store store) {
    public static final String KIND = "manifests";

    /** A manifest that is not stored yet. The manifest module defines the content of {@code bundle}. */
    public record Copy(JsonNode bundle, String semver, List<Need> needs, List<Door> doors) {
        Declaration declaration() {
            return new Declaration(SpecCopies.digest(bundle), semver, needs, doors);
        }

        void put(String service, Changes changes) {
            changes.put(declaration().copyKey(service), Stored.blank().set("manifest", bundle));
        }
    }

    /** The bundle of a version, if it was published with a manifest. */
    public Optional<JsonNode> of(Published version) {
        return version.declaration().map(declared -> bundle(declared.copyKey(version.service()), version));
    }

    private JsonNode bundle(Key key, Published version) {
        JsonNode bundle = store.read(key)
                .map(stored -> stored.readable().path("manifest"))
                .orElse(null);
        if (bundle == null || !SpecCopies.digest(bundle).equals(key.name())) {
            throw new ParleyException(store.locate(key) + ", the manifest of " + version + ", is "
                    + (bundle == null ? "missing" : "not as it was published") + ". "
                    + Restore.advice(store.location()));
        }
        return bundle;
    }
}
