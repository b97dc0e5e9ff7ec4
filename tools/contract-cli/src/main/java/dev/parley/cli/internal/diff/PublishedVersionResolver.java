package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Resolves {@code SERVICE@VERSION} and {@code SERVICE@ENVIRONMENT} to a published version. */
final class PublishedVersionResolver {
    private static final String VERSION_PREFIX = "version:";
    private static final String ENVIRONMENT_PREFIX = "environment:";

    private PublishedVersionResolver() {}

    /** Returns empty if the name is a file, a URL or a git revision, which may also contain an {@code @}. */
    static Optional<OpenApiSpec> findSpec(String name, ProjectContext project) {
        return findVersion(name, project)
                .map(version -> new PublishedSpecRepository(StoreFactory.open(project)).load(version));
    }

    /** Whether both names are versions with a manifest, and the manifests differ. */
    static boolean haveDifferentManifests(String one, String other, ProjectContext project) {
        return Stream.of(one, other)
                        .flatMap(name -> findVersion(name, project).flatMap(PublishedVersion::manifestSummary).stream())
                        .distinct()
                        .count()
                == 2;
    }

    /** Returns the named version, or empty in the same cases as {@link #findSpec}. */
    static Optional<PublishedVersion> findVersion(String name, ProjectContext project) {
        int first = name.indexOf('@', 1);
        if (first < 0 || name.substring(0, first).contains(":") || new File(name).exists()) {
            return Optional.empty();
        }
        Store store = StoreFactory.open(project);
        for (int at = first; at > 0; at = name.indexOf('@', at + 1)) {
            if (new VersionRepository(store).services().contains(name.substring(0, at))) {
                return Optional.of(resolve(store, name.substring(0, at), name.substring(at + 1)));
            }
        }
        boolean isPath = name.contains(":") || name.matches(".*\\.(ya?ml|json)");
        return isPath
                ? Optional.empty()
                : Optional.of(resolve(store, name.substring(0, first), name.substring(first + 1)));
    }

    private static PublishedVersion resolve(Store store, String service, String qualifier) {
        VersionRepository versions = new VersionRepository(store);
        DeploymentRepository deployments = new DeploymentRepository(store);
        if (qualifier.startsWith(VERSION_PREFIX)) {
            return versions.get(service, qualifier.substring(VERSION_PREFIX.length()));
        }
        if (qualifier.startsWith(ENVIRONMENT_PREFIX)) {
            return liveVersion(deployments, service, qualifier.substring(ENVIRONMENT_PREFIX.length()));
        }
        if (!versions.services().contains(service)
                || !deployments.environments().contains(qualifier)) {
            return versions.get(service, qualifier);
        }
        if (versions.find(service, qualifier).isPresent()) {
            throw new ParleyException("\"" + qualifier + "\" is both a version of " + service
                    + " and an environment. Write " + ShellQuoting.quote(service + "@" + VERSION_PREFIX + qualifier)
                    + " or "
                    + ShellQuoting.quote(service + "@" + ENVIRONMENT_PREFIX + qualifier) + ".");
        }
        return liveVersion(deployments, service, qualifier);
    }

    private static PublishedVersion liveVersion(DeploymentRepository deployments, String service, String environment) {
        deployments.requireEnvironment(environment);
        List<PublishedVersion> live = deployments.liveVersions(service, environment);
        if (live.isEmpty()) {
            throw new ParleyException(service + " is not live in " + environment + ". Name one of its versions.");
        }
        if (live.stream().map(PublishedVersion::spec).distinct().count() > 1) {
            throw new ParleyException(service + " is live in " + environment + " with different specs, as "
                    + live.stream().map(PublishedVersion::version).collect(Collectors.joining(" and "))
                    + ". Name one of these versions.");
        }
        return live.get(0);
    }
}
