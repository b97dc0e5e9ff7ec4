package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.StoredDocument;
import java.util.ArrayList;
import java.util.List;

/**
 * The parts of its manifest that a published version stores, so that deployment checks do not have to read the
 * manifest.
 *
 * @param manifestHash the hash under which the copy of the manifest's files is stored
 * @param semver the version in the manifest, which the version ranges of other services are matched against
 */
public record PublishedManifestSummary(
        String manifestHash,
        String semver,
        List<ServiceRequirement> requirements,
        List<ManifestInterfaceSummary> interfaces) {
    public DocumentKey copyKey(String service) {
        return new DocumentKey(service, DocumentKind.MANIFESTS, "copies", manifestHash);
    }

    ObjectNode toDocument() {
        ObjectNode document = Json.object().put("hash", manifestHash).put("version", semver);
        requirements.stream().map(ServiceRequirement::toDocument).forEach(document.putArray("needs")::add);
        interfaces.stream().map(ManifestInterfaceSummary::toDocument).forEach(document.putArray("interfaces")::add);
        return document;
    }

    static PublishedManifestSummary read(JsonNode document, StoredDocument stored) {
        String hash = stored.requireText(document, "hash");
        String semver = stored.requireText(document, "version");
        List<ServiceRequirement> requirements = new ArrayList<>();
        document.path("needs").forEach(json -> requirements.add(ServiceRequirement.read(json, stored)));
        List<ManifestInterfaceSummary> interfaces = new ArrayList<>();
        document.path("interfaces").forEach(json -> interfaces.add(ManifestInterfaceSummary.read(json, stored)));
        return new PublishedManifestSummary(hash, semver, requirements, interfaces);
    }
}
