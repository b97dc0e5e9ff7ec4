package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Publishes one version of a service to a store, with its spec, manifest and fixtures. */
public record Publication(
        String service,
        String version,
        Optional<JsonNode> spec,
        List<StoredFixture> fixtures,
        Map<String, String> labels,
        List<LeftOut> leftOut,
        Optional<ManifestCopies.Copy> manifest) {
    public Publication(
            String service,
            String version,
            Optional<JsonNode> spec,
            List<StoredFixture> fixtures,
            Map<String, String> labels) {
        this(service, version, spec, fixtures, labels, List.of());
    }

    public Publication(
            String service,
            String version,
            Optional<JsonNode> spec,
            List<StoredFixture> fixtures,
            Map<String, String> labels,
            List<LeftOut> leftOut) {
        this(service, version, spec, fixtures, labels, leftOut, Optional.empty());
    }

    /** The stored version, and whether this call created it. */
    public record Outcome(Published published, boolean isNew) {}

    /** Publishing the same content again changes nothing. Throws if the version exists with different content. */
    public Outcome writeTo(Store store) {
        Versions versions = new Versions(store);
        Published now = new Published(
                service,
                version,
                spec.map(SpecCopies::digest),
                fixtures.stream().map(Frozen::of).toList(),
                labels,
                leftOut,
                Instant.now(),
                manifest.map(ManifestCopies.Copy::declaration));
        return store.change(changes -> {
            Optional<Published> earlier = versions.find(service, version);
            earlier.ifPresent(found -> requireSame(found, now, store));
            // The version is written last, so a publication that is killed leaves only documents that the next attempt
            // reuses.
            if (earlier.isEmpty()) {
                spec.ifPresent(tree -> new SpecCopies(store).put(service, tree, changes));
                manifest.ifPresent(copy -> copy.put(service, changes));
                new Stamp(now.at(), labels, leftOut).put(service, version, changes);
                leftOut.forEach(call -> versions.consumersOf(call.provider()).add(service, changes));
            }
            fixtures.forEach(fixture -> Frozen.copy(fixture, store, changes));
            now.needed().forEach(provider -> versions.consumersOf(provider).add(service, changes));
            versions.services().add(service, changes);
            if (earlier.isEmpty()) {
                changes.put(Published.key(service, version), now.content());
            }
            return new Outcome(earlier.orElse(now), earlier.isEmpty());
        });
    }

    private void requireSame(Published earlier, Published now, Store store) {
        List<String> differences = new ArrayList<>();
        if (earlier.spec().isPresent() != spec.isPresent()) {
            differences.add(spec.isPresent() ? "it has no spec" : "it has a spec");
        } else if (!earlier.spec().equals(now.spec())
                && !Json.same(new SpecCopies(store).tree(earlier), spec.orElseThrow())) {
            differences.add("its spec is different");
        }
        if (earlier.declaration().isPresent() != manifest.isPresent()) {
            differences.add(manifest.isPresent() ? "it has no manifest" : "it has a manifest");
        } else if (!earlier.declaration().equals(now.declaration())) {
            differences.add("its manifest, a file of it or a service that it names is different");
        }
        lacking(earlier, now).ifPresent(ids -> differences.add("it relies on " + ids + " as published then"));
        lacking(now, earlier).ifPresent(ids -> differences.add("it does not rely on " + ids + " as stored now"));
        if (!differences.isEmpty()) {
            throw new ParleyException(
                    earlier + " is already published with other content: " + String.join("; ", differences)
                            + ". A published version never changes, so publish this as a new one.");
        }
    }

    /** Describes the fixtures that the first version has and the second does not. */
    private static Optional<String> lacking(Published one, Published other) {
        Set<String> contents = other.fixtures().stream().map(Frozen::content).collect(Collectors.toSet());
        List<String> ids = one.fixtures().stream()
                .filter(fixture -> !contents.contains(fixture.content()))
                .map(Frozen::id)
                .toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of((ids.size() == 1 ? "fixture " : "fixtures ") + Text.shorten(String.join(", ", ids), 70));
    }
}
