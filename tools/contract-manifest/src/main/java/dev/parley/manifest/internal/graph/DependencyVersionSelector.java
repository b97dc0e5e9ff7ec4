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
    List<PublishedVersion> select(ServiceRequirement requirement, Optional<String> tag) {
        if (mustBeLive(requirement)) {
            return store.currentVersions(requirement.service());
        }
        return cache.computeIfAbsent(
                List.of(requirement.service(), requirement.range(), tag),
                key -> (tag.isPresent() ? stored.findByTag(requirement.service(), tag.get()) : newest(requirement))
                        .stream().toList());
    }

    /** Explains why no version was found. */
    String explainMissing(ServiceRequirement requirement, Optional<String> tag) {
        return mustBeLive(requirement)
                ? store.missingVersionMessage()
                : "The store has no published version "
                        + tag.map(name -> name + " ").orElse("") + "of it.";
    }

    private Optional<PublishedVersion> newest(ServiceRequirement requirement) {
        return NewestVersionFinder.find(
                        stored.store(),
                        requirement.service(),
                        version -> requirement.range().isEmpty()
                                || VersionRange.isInRange(requirement.range(), version.semver())
                                        .orElse(false))
                .or(() -> NewestVersionFinder.find(stored.store(), requirement.service(), any -> true));
    }

    private boolean mustBeLive(ServiceRequirement requirement) {
        return hasEnvironment && requirement.kind() == ServiceRequirement.Kind.DEPENDENCY;
    }
}
