package dev.parley.manifest.internal.graph;

import dev.parley.analysis.internal.graph.NewestVersionFinder;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Selects the published versions that a reference to another service resolves to. */
final class DependencyVersionSelector {
    private final StoredManifestReader stored;
    private final StoreGraphBuilder store;
    private final boolean hasEnvironment;
    private final Map<List<Object>, List<PublishedVersion>> cache = new HashMap<>();

    DependencyVersionSelector(StoredManifestReader stored, StoreGraphBuilder store, boolean hasEnvironment) {
        this.stored = stored;
        this.store = store;
        this.hasEnvironment = hasEnvironment;
    }

    /**
     * Returns the live versions if there is an environment. Otherwise returns the tagged version, or the newest in the
     * range, or else the newest of all, which shows as a conflict.
     */
    List<PublishedVersion> select(ServiceRequirement wanted, Optional<String> tag) {
        if (mustBeLive(wanted)) {
            return store.currentVersions(wanted.service());
        }
        String service = wanted.service();
        return cache.computeIfAbsent(
                List.of(service, wanted.range(), tag),
                key -> (tag.isPresent() ? stored.findByTag(service, tag.get()) : newest(wanted))
                        .stream().toList());
    }

    /** Explains why no version was found. */
    String explainMissing(ServiceRequirement wanted, Optional<String> tag) {
        String version = "version " + tag.map(name -> name + " ").orElse("");
        return mustBeLive(wanted) ? store.missingVersionMessage() : "The store has no published " + version + "of it.";
    }

    private Optional<PublishedVersion> newest(ServiceRequirement wanted) {
        Predicate<PublishedVersion> isInRange = version -> wanted.range().isEmpty()
                || VersionRange.isInRange(wanted.range(), version.semver()).orElse(false);
        return NewestVersionFinder.find(stored.store(), wanted.service(), isInRange)
                .or(() -> NewestVersionFinder.find(stored.store(), wanted.service(), any -> true));
    }

    private boolean mustBeLive(ServiceRequirement wanted) {
        return hasEnvironment && wanted.kind() == ServiceRequirement.Kind.DEPENDENCY;
    }
}
