package dev.parley.tasks.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.PublicationMetadata;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedManifestRepository;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes one version of a service to a store, without the checks of {@link PublishTask}. */
public record VersionPublisher(
        String service,
        String version,
        Optional<JsonNode> spec,
        List<StoredFixture> fixtures,
        Map<String, String> labels,
        List<LeftOutFixture> leftOut,
        Optional<PublishedManifestRepository.NewManifest> manifest,
        Instant at) {
    /** A version without a manifest, published now. */
    public VersionPublisher(
            String service,
            String version,
            Optional<JsonNode> spec,
            List<StoredFixture> fixtures,
            Map<String, String> labels) {
        this(service, version, spec, fixtures, labels, List.of(), Optional.empty(), Instant.now());
    }

    /** The stored version, and whether this call created it. */
    public record Outcome(PublishedVersion published, boolean isNew) {}

    /** Publishing the same content again changes nothing. Throws if the version exists with different content. */
    public Outcome publishTo(Store store) {
        VersionRepository versions = new VersionRepository(store);
        PublishedVersion candidate = new PublishedVersion(
                service,
                version,
                spec.map(PublishedSpecRepository::digest),
                fixtures.stream().map(PublishedFixtureReference::of).toList(),
                labels,
                leftOut,
                at,
                manifest.map(PublishedManifestRepository.NewManifest::summary));
        return store.change(changes -> {
            Optional<PublishedVersion> existing = versions.find(service, version);
            existing.ifPresent(found -> requireSameContent(found, candidate, store));
            // The version is written last, so a publication that is killed leaves only documents that the next attempt
            // reuses.
            if (existing.isEmpty()) {
                spec.ifPresent(tree -> new PublishedSpecRepository(store).put(service, tree, changes));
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
        if (existing.spec().isPresent() != spec.isPresent()) {
            differences.add(spec.isPresent() ? "it has no spec" : "it has a spec");
        } else if (!existing.spec().equals(candidate.spec())
                && !Json.equivalent(new PublishedSpecRepository(store).readTree(existing), spec.orElseThrow())) {
            differences.add("its spec is different");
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
            throw new VersionConflictException(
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
