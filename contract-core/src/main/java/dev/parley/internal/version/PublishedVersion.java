package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One published version of a service. Its content never changes.
 *
 * @param contracts for each protocol, the hash under which the copy of its contract is stored
 * @param labels such as its branch, commit, owner and team; they are not part of the content
 * @param manifestSummary the summary of its manifest, if it has one
 */
public record PublishedVersion(
        String service,
        String version,
        Map<String, String> contracts,
        List<PublishedFixtureReference> fixtures,
        Map<String, String> labels,
        List<LeftOutFixture> leftOut,
        Instant at,
        Optional<PublishedManifestSummary> manifestSummary) {
    public static final Comparator<PublishedVersion> NEWEST_FIRST = Comparator.comparing(PublishedVersion::at)
            .thenComparing(PublishedVersion::version)
            .reversed();

    /** The hash of its OpenAPI spec. */
    public Optional<String> spec() {
        return Optional.ofNullable(contracts.get(Protocol.HTTP));
    }

    /** The contracts of other protocols than HTTP. */
    public Map<String, String> otherContracts() {
        Map<String, String> others = new TreeMap<>(contracts);
        others.remove(Protocol.HTTP);
        return others;
    }

    /** The services whose fixtures it depends on. */
    public Set<String> providers() {
        return fixtures.stream()
                .map(PublishedFixtureReference::provider)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Its providers, and the dependencies that its manifest declares. */
    public Set<String> requiredServices() {
        Set<String> required = new TreeSet<>(providers());
        requirements().stream()
                .filter(requirement -> requirement.kind() == ServiceRequirement.Kind.DEPENDENCY)
                .forEach(requirement -> required.add(requirement.service()));
        return required;
    }

    /** The other services that its manifest requires. */
    public List<ServiceRequirement> requirements() {
        return manifestSummary.map(PublishedManifestSummary::requirements).orElse(List.of());
    }

    /** What other services' ranges must match: the manifest's version, or else the published name (any text). */
    public String semver() {
        return manifestSummary.map(PublishedManifestSummary::semver).orElse(version);
    }

    /** Loads the fixtures of one provider that this version depends on. */
    public List<PublishedFixture> resolveFixtures(String provider, Store store) {
        return fixtures.stream()
                .filter(fixture -> fixture.provider().equals(provider))
                .map(fixture -> fixture.resolve(store))
                .toList();
    }

    public static DocumentKey key(String service, String version) {
        return new DocumentKey(service, DocumentKind.VERSIONS, version, Sha256Digest.hex(service + "\n" + version, 16));
    }

    /** The content and the publication metadata, as one document. */
    public ObjectNode toDocument() {
        return new PublicationMetadata(at, labels, leftOut)
                .toDocument(service, version)
                .setAll(contentDocument());
    }

    /** The document under the version's key. It is the same in every publication, so that git can merge it. */
    public ObjectNode contentDocument() {
        ObjectNode document =
                StoredDocument.newDocument().put("service", service).put("version", version);
        document.put("spec", spec().orElse(null));
        Map<String, String> others = otherContracts();
        if (!others.isEmpty()) {
            document.put("formatVersion", StoredDocument.PROTOCOL_FORMAT_VERSION);
            others.forEach(document.putObject("contracts")::put);
        }
        ArrayNode array = document.putArray("fixtures");
        fixtures.forEach(fixture -> array.addObject()
                .put("provider", fixture.provider())
                .put("operation", fixture.operation())
                .put("id", fixture.id())
                .put("content", fixture.contentHash())
                .put("approved", fixture.wasApproved()));
        manifestSummary.ifPresent(summary -> document.set("manifest", summary.toDocument()));
        return document.put("seal", checksum(document));
    }

    public static PublishedVersion read(StoredDocument stored, Store store) {
        ObjectNode document = stored.requireReadable();
        String service = stored.requireText(document, "service");
        String version = stored.requireText(document, "version");
        stored.requireLocation(key(service, version), store);
        if (!checksum(document).equals(stored.requireText(document, "seal"))) {
            throw stored.modifiedError();
        }
        List<PublishedFixtureReference> fixtures = new ArrayList<>();
        for (JsonNode fixture : document.path("fixtures")) {
            fixtures.add(new PublishedFixtureReference(
                    stored.requireText(fixture, "provider"),
                    stored.requireText(fixture, "operation"),
                    stored.requireText(fixture, "id"),
                    stored.requireText(fixture, "content"),
                    fixture.path("approved").asBoolean()));
        }
        Map<String, String> contracts = new TreeMap<>();
        Optional.ofNullable(document.path("spec").textValue()).ifPresent(hash -> contracts.put(Protocol.HTTP, hash));
        stored.requireIfPresent(document, "contracts", "an object", JsonNode::isObject);
        JsonNode others = document.path("contracts");
        Json.keys(others).forEach(name -> contracts.put(name, others.path(name).asText()));
        PublicationMetadata metadata = document.has("publishedAt")
                ? PublicationMetadata.read(stored)
                : PublicationMetadata.findEarliest(service, version, store);
        Optional<PublishedManifestSummary> manifest =
                Optional.ofNullable(document.get("manifest")).map(json -> PublishedManifestSummary.read(json, stored));
        return new PublishedVersion(
                service, version, contracts, fixtures, metadata.labels(), metadata.leftOut(), metadata.at(), manifest);
    }

    /** Detects damage: a line lost in a merge would make the version appear to require less than it does. */
    private static String checksum(JsonNode document) {
        ArrayNode covered = Json.array().add(document.path("spec")).add(document.path("fixtures"));
        Stream.of("manifest", "contracts").filter(document::has).forEach(key -> covered.add(document.get(key)));
        return Sha256Digest.hex(Json.compact(Json.canonical(covered)), 16);
    }

    @Override
    public String toString() {
        return service + " " + version;
    }
}
