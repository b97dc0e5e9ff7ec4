package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.integrity.StoreDamageCheck;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The changes between two published versions, most severe first. It compares their specs, and their manifests if both
 * have one.
 *
 * @param warnings what could not be compared
 */
public record VersionComparison(List<Change> changes, Bump bump, List<String> warnings) {
    static VersionComparison of(
            Store store, PublishedVersion old, PublishedVersion newer, Optional<String> environment) {
        new StoreDamageCheck(store).run();
        Map<String, List<StoredFixture>> fixturesByConsumer =
                ServiceConsumerLookup.of(store, old.service(), environment);
        fixturesByConsumer
                .values()
                .forEach(fixtures ->
                        fixtures.replaceAll(fixture -> ProbedResponseFields.markIfNoFieldRequired(fixture, store)));
        if (old.manifestSummary().isEmpty() || newer.manifestSummary().isEmpty()) {
            return ofSpecs(store, old, newer, fixturesByConsumer);
        }
        StoredManifestReader manifests = new StoredManifestReader(store);
        ManifestDiff diff = ManifestDiff.between(
                manifests.read(old).orElseThrow(),
                manifests.read(newer).orElseThrow(),
                manifests.resolver(),
                store,
                LocalDate.now(ZoneOffset.UTC),
                Optional.of(fixturesByConsumer));
        VersionComparison ofManifests = new VersionComparison(diff.changes(), diff.bump(), diff.warnings());
        // A version's spec may be a file that its manifest does not name.
        return old.spec().isPresent() && newer.spec().isPresent()
                ? ofManifests.mergeWith(ofSpecs(store, old, newer, fixturesByConsumer))
                : ofManifests;
    }

    public long count(Change.Level level) {
        return changes.stream().filter(change -> change.level() == level).count();
    }

    private static VersionComparison ofSpecs(
            Store store,
            PublishedVersion old,
            PublishedVersion newer,
            Map<String, List<StoredFixture>> fixturesByConsumer) {
        PublishedSpecRepository specs = new PublishedSpecRepository(store);
        Diff diff = Diff.between(specs.load(old), specs.load(newer)).withConsumers(fixturesByConsumer);
        return new VersionComparison(diff.changes(), diff.bump(), List.of());
    }

    /** Drops the spec's version-not-bumped change, because the manifest's version is the one that matters. */
    private VersionComparison mergeWith(VersionComparison spec) {
        Set<String> known = changes.stream().map(Change::toString).collect(Collectors.toSet());
        Stream<Change> additional = spec.changes.stream()
                .filter(change ->
                        !known.contains(change.toString()) && !change.code().equals("version-not-bumped"));
        return new VersionComparison(
                Stream.concat(changes.stream(), additional)
                        .sorted(Comparator.comparing(Change::level))
                        .toList(),
                Collections.max(List.of(bump, spec.bump)),
                warnings);
    }
}
