package dev.parley.internal.version.selection;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.List;
import java.util.Optional;

/** Finds a provider's published spec in the store, for a mock or a replay that is not given a spec. */
public final class PublishedSpecSelector {

    private PublishedSpecSelector() {}

    /** Loads the spec of {@code parley.version}, or else the latest one in {@code parley.environment} or the store. */
    public static OpenApiSpec loadSpec(Store store, String provider, ProjectContext project) {
        PublishedVersion selected = selectVersion(store, provider, project);
        return project.cached(
                OpenApiSpec.class,
                List.of(store.identity(), provider, selected.spec().orElseThrow()),
                () -> new PublishedSpecRepository(store).load(selected).in(project));
    }

    /** The version whose spec {@link #loadSpec} loads. */
    public static PublishedVersion selectVersion(Store store, String provider, ProjectContext project) {
        Optional<String> version = project.get(Setting.VERSION);
        Optional<String> environment = project.get(Setting.ENVIRONMENT);
        VersionRepository versions = new VersionRepository(store);
        DeploymentRepository deployments = new DeploymentRepository(store);
        environment.ifPresent(deployments::requireEnvironment);
        Optional<PublishedVersion> exact = version.flatMap(wanted -> versions.find(provider, wanted))
                .filter(found -> found.spec().isPresent());
        if (exact.isPresent()) {
            return exact.get();
        }
        String scope = environment.map(name -> "live in " + name).orElse("published in " + store.location());
        List<PublishedVersion> candidates = environment.isPresent()
                ? deployments.liveVersions(provider, environment.get())
                : versions.newestWithSpec(provider).stream().toList();
        PublishedVersion latest = candidates.stream()
                .filter(found -> found.spec().isPresent())
                .findFirst()
                .orElseThrow(() -> noSpec(provider, scope, versions.services()));
        // Do not warn if only an environment is set: the user then asked for the version that is live there.
        if (version.isPresent() || environment.isEmpty()) {
            project.warn(version.map(wanted -> provider + " has no published spec of version \"" + wanted + "\"")
                            .orElse("no version of " + provider + " is named")
                    + ", so the spec of " + latest.version() + " is used, the latest that is " + scope + ".");
        }
        return latest;
    }

    private static ParleyException noSpec(String provider, String scope, StoredNameSet services) {
        String hint = services.contains(provider) ? "" : NameSuggestions.hint(provider, services.all());
        return new ParleyException(
                "No spec was given for " + provider + ", and no version with one is " + scope + "." + hint
                        + " Give a class-path resource, a file or a URL as its spec, or run `parley publish --spec SPEC`.");
    }
}
