package dev.parley.manifest.internal.graph;

import dev.parley.analysis.internal.graph.Newest;
import dev.parley.analysis.internal.graph.StoreGraph;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.version.Need;
import dev.parley.internal.version.Published;
import dev.parley.manifest.internal.stored.StoredManifests;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Selects the published versions that a reference to another service resolves to. */
final class Choice {
    private final StoredManifests stored;
    private final StoreGraph store;
    private final boolean hasEnvironment;
    private final Map<List<Object>, List<Published>> made = new HashMap<>();

    Choice(StoredManifests stored, StoreGraph store, boolean hasEnvironment) {
        this.stored = stored;
        this.store = store;
        this.hasEnvironment = hasEnvironment;
    }

    /**
     * Returns the live versions if there is an environment. Otherwise returns the tagged version, or the newest in the
     * range, or else the newest of all, which shows as a conflict.
     */
    List<Published> of(Need need, Optional<String> tag) {
        if (mustBeLive(need)) {
            return store.current(need.service());
        }
        return made.computeIfAbsent(
                List.of(need.service(), need.range(), tag),
                unmade -> (tag.isPresent() ? stored.tagged(need.service(), tag.get()) : newest(need))
                        .stream().toList());
    }

    /** Explains why no version was found. */
    String absence(Need need, Optional<String> tag) {
        return mustBeLive(need)
                ? store.absence()
                : "The store has no published version "
                        + tag.map(name -> name + " ").orElse("") + "of it.";
    }

    private Optional<Published> newest(Need need) {
        return Newest.of(
                        stored.store(),
                        need.service(),
                        version -> need.range().isEmpty()
                                || VersionRange.holds(need.range(), version.semver())
                                        .orElse(false))
                .or(() -> Newest.of(stored.store(), need.service(), any -> true));
    }

    private boolean mustBeLive(Need need) {
        return hasEnvironment && need.kind() == Need.Kind.DEPENDENCY;
    }
}
