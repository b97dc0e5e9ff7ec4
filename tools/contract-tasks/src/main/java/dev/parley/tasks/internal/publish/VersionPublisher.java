package dev.parley.tasks.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.PublicationMetadata;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedManifestRepository.NewManifest;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.tasks.internal.StoreConflictException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes a version, with its self-contained contracts by protocol name, without the checks of {@link PublishTask}. */
public record VersionPublisher(
        String service,
        String version,
        Map<String, JsonNode> contracts,
        List<StoredFixture> fixtures,
        Map<String, String> labels,
        List<LeftOutFixture> leftOut,
        Optional<NewManifest> manifest,
        Instant at) {
    /** A version without a manifest. */
    public VersionPublisher(
            String service,
            String version,
            Optional<JsonNode> spec,
            List<StoredFixture> fixtures,
            Map<String, String> labels,
            Instant at) {
        this(service, version, contractsOf(spec), fixtures, labels, List.of(), Optional.empty(), at);
    }

    /** The contracts of a version that has at most an OpenAPI spec. */
    public static Map<String, JsonNode> contractsOf(Optional<JsonNode> spec) {
        return spec.map(tree -> Map.of(Protocol.HTTP, tree)).orElse(Map.of());
    }

    /** The stored version, and whether this call created it. */
    public record Outcome(PublishedVersion published, boolean isNew) {}

    /** Publishing the same content again changes nothing. Throws if the version exists with different content. */
    public Outcome publishTo(Store store) {
        VersionRepository versions = new VersionRepository(store);
        Map<String, String> digests = new TreeMap<>();
        contracts.forEach((protocol, tree) -> digests.put(protocol, PublishedSpecRepository.digest(tree)));
        List<PublishedFixtureReference> references =
                fixtures.stream().map(PublishedFixtureReference::of).toList();
        PublishedVersion candidate = new PublishedVersion(
                service, version, digests, references, labels, leftOut, at, manifest.map(NewManifest::summary));
        return store.change(changes -> {
            Optional<PublishedVersion> existing = versions.find(service, version);
            existing.ifPresent(found -> requireSameContent(found, candidate, store));
            // The version comes last, so a killed publication leaves only documents that the next attempt reuses.
            if (existing.isEmpty()) {
                contracts.values().forEach(tree -> new PublishedSpecRepository(store).put(service, tree, changes));
                manifest.ifPresent(newManifest -> newManifest.put(service, changes));
                new PublicationMetadata(at, labels, leftOut).put(service, version, changes);
                leftOut.forEach(call -> versions.consumersOf(call.provider()).add(service, changes));
            }
            fixtures.forEach(fixture -> PublishedFixtureReference.storeCopy(fixture, store, changes));
            candidate
                    .requiredServices()
                    .forEach(provider -> versions.consumersOf(provider).add(service, changes));
            versions.services().add(service, changes);
            if (existing.isEmpty()) {
                changes.put(PublishedVersion.key(service, version), candidate.contentDocument());
            }
            return new Outcome(existing.orElse(candidate), existing.isEmpty());
        });
    }

    private void requireSameContent(PublishedVersion existing, PublishedVersion candidate, Store store) {
        List<String> differences = new ArrayList<>();
        Set<String> protocols = new TreeSet<>(existing.contracts().keySet());
        protocols.addAll(contracts.keySet());
        for (String protocol : protocols) {
            String spec = protocols.size() == 1 ? "spec" : "spec for " + protocol;
            JsonNode tree = contracts.get(protocol);
            if (tree == null || !existing.contracts().containsKey(protocol)) {
                differences.add((tree == null ? "it has a " : "it has no ") + spec);
            } else if (!existing.contracts().equals(candidate.contracts())
                    && !Json.equivalent(new PublishedSpecRepository(store).readTree(existing, protocol), tree)) {
                differences.add("its " + spec + " is different");
            }
        }
        if (existing.manifestSummary().isPresent() != manifest.isPresent()) {
            differences.add(manifest.isPresent() ? "it has no manifest" : "it has a manifest");
        } else if (!existing.manifestSummary().equals(candidate.manifestSummary())) {
            differences.add("its manifest, a file of it or a service that it names is different");
        }
        fixturesOnlyIn(existing, candidate)
                .ifPresent(ids -> differences.add("it relies on " + ids + " as published then"));
        fixturesOnlyIn(candidate, existing)
                .ifPresent(ids -> differences.add("it does not rely on " + ids + " as stored now"));
        if (!differences.isEmpty()) {
            throw new StoreConflictException(
                    existing + " is already published with other content: " + String.join("; ", differences)
                            + ". A published version never changes, so publish this as a new one.");
        }
    }

    /** Describes the fixtures that the first version has and the second does not. */
    private static Optional<String> fixturesOnlyIn(PublishedVersion one, PublishedVersion other) {
        Set<String> contentHashes = other.fixtures().stream()
                .map(PublishedFixtureReference::contentHash)
                .collect(Collectors.toSet());
        List<String> ids = one.fixtures().stream()
                .filter(fixture -> !contentHashes.contains(fixture.contentHash()))
                .map(PublishedFixtureReference::id)
                .toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of((ids.size() == 1 ? "fixture " : "fixtures ") + Text.shorten(String.join(", ", ids), 70));
    }
}
