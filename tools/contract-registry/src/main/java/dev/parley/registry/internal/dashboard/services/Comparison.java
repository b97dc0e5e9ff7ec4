package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Audit;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.manifest.internal.stored.StoredManifests;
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
public record Comparison(List<Change> changes, Bump bump, List<String> warnings) {
    static Comparison of(Store store, Published old, Published now, Optional<String> environment) {
        new Audit(store).run();
        Map<String, List<StoredFixture>> relied = Users.of(store, old.service(), environment);
        relied.values().forEach(fixtures -> fixtures.replaceAll(fixture -> ProbeRecord.noted(fixture, store)));
        if (old.declaration().isEmpty() || now.declaration().isEmpty()) {
            return ofSpecs(store, old, now, relied);
        }
        StoredManifests manifests = new StoredManifests(store);
        ManifestDiff diff = ManifestDiff.between(
                manifests.of(old).orElseThrow(),
                manifests.of(now).orElseThrow(),
                manifests.resolver(),
                store,
                LocalDate.now(ZoneOffset.UTC),
                Optional.of(relied));
        Comparison declared = new Comparison(diff.changes(), diff.bump(), diff.warnings());
        // A version's spec may be a file that its manifest does not name.
        return old.spec().isPresent() && now.spec().isPresent()
                ? declared.and(ofSpecs(store, old, now, relied))
                : declared;
    }

    public long count(Change.Level level) {
        return changes.stream().filter(change -> change.level() == level).count();
    }

    private static Comparison ofSpecs(
            Store store, Published old, Published now, Map<String, List<StoredFixture>> relied) {
        SpecCopies specs = new SpecCopies(store);
        Diff diff = Diff.between(specs.of(old), specs.of(now)).withConsumers(relied);
        return new Comparison(diff.changes(), diff.bump(), List.of());
    }

    /** Drops the spec's version-not-bumped change, because the manifest's version is the one that matters. */
    private Comparison and(Comparison spec) {
        Set<String> known = changes.stream().map(Change::toString).collect(Collectors.toSet());
        Stream<Change> more = spec.changes.stream()
                .filter(change ->
                        !known.contains(change.toString()) && !change.code().equals("version-not-bumped"));
        return new Comparison(
                Stream.concat(changes.stream(), more)
                        .sorted(Comparator.comparing(Change::level))
                        .toList(),
                Collections.max(List.of(bump, spec.bump)),
                warnings);
    }
}
