package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.Warnings;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a provider's published spec in the store, for a mock or a replay that is not given a spec. */
public final class SpecChoice {
    private static final Map<List<String>, OpenApi> LOADED = new ConcurrentHashMap<>();

    private SpecChoice() {}

    /**
     * Loads the spec of {@code parley.version}. Otherwise warns, and loads the latest spec in
     * {@code parley.environment} or in the store.
     */
    public static OpenApi of(Store store, String provider, ProjectContext settings) {
        Published chosen = choose(store, provider, settings);
        return LOADED.computeIfAbsent(
                List.of(store.identity(), provider, chosen.spec().orElseThrow()),
                unloaded -> new SpecCopies(store).of(chosen));
    }

    /** The version whose spec {@link #of} loads. */
    public static Published choose(Store store, String provider, ProjectContext settings) {
        return choose(store, provider, settings.get(Setting.VERSION), settings.get(Setting.ENVIRONMENT));
    }

    static Published choose(Store store, String provider, Optional<String> version, Optional<String> environment) {
        Versions versions = new Versions(store);
        Deployments deployments = new Deployments(store);
        environment.ifPresent(deployments::requireEnvironment);
        Optional<Published> exact = version.flatMap(wanted -> versions.find(provider, wanted))
                .filter(found -> found.spec().isPresent());
        if (exact.isPresent()) {
            return exact.get();
        }
        String there = environment.map(name -> "live in " + name).orElse("published in " + store.location());
        Published latest = environment
                .map(name -> deployments.liveVersions(provider, name))
                .orElseGet(() -> versions.newestWithSpec(provider).stream().toList())
                .stream()
                .filter(found -> found.spec().isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new ParleyException(
                                "No spec was given for " + provider + ", and no version with one is " + there
                                        + "."
                                        + (versions.services().has(provider)
                                                ? ""
                                                : Nearest.hint(
                                                        provider,
                                                        versions.services().all()))
                                        + " Give a class-path resource, a file or a URL as its spec, or run `parley publish` with --spec."));
        // Do not warn if only an environment is set: the user then asked for the version that is live there.
        if (version.isPresent() || environment.isEmpty()) {
            Warnings.once(version.map(wanted -> provider + " has no published spec of version \"" + wanted + "\"")
                            .orElse("no version of " + provider + " is named")
                    + ", so the spec of " + latest.version() + " is used, the latest that is " + there + ".");
        }
        return latest;
    }
}
