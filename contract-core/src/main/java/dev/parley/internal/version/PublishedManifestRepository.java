package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoreRestoreHint;
import dev.parley.internal.store.StoredDocument;
import java.util.List;
import java.util.Optional;

/** Stores the manifests of published versions, with their files. Each is stored under its hash. */
public record PublishedManifestRepository(Store store) {

    /** A manifest that is not stored yet. The manifest module defines the content of {@code bundle}. */
    public record NewManifest(
            JsonNode bundle,
            String semver,
            List<ServiceRequirement> requirements,
            List<ManifestInterfaceSummary> interfaces) {
        public PublishedManifestSummary summary() {
            String hash = PublishedSpecRepository.digest(bundle);
            return new PublishedManifestSummary(hash, semver, requirements, interfaces);
        }

        public void put(String service, StoreChanges changes) {
            changes.put(summary().copyKey(service), StoredDocument.newDocument().set("manifest", bundle));
        }
    }

    /** The bundle of a version, if it was published with a manifest. */
    public Optional<JsonNode> findBundle(PublishedVersion version) {
        return version.manifestSummary().map(summary -> readBundle(summary.copyKey(version.service()), version));
    }

    private JsonNode readBundle(DocumentKey key, PublishedVersion version) {
        JsonNode bundle = store.read(key)
                .map(stored -> stored.requireReadable().path("manifest"))
                .orElse(null);
        if (bundle == null || !PublishedSpecRepository.digest(bundle).equals(key.name())) {
            throw new ParleyException(store.locate(key) + ", the manifest of " + version + ", is "
                    + (bundle == null ? "missing" : "not as it was published") + ". "
                    + StoreRestoreHint.sentence(store.location()));
        }
        return bundle;
    }
}
