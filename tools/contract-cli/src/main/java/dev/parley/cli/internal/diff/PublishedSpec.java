package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Shell;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import dev.parley.internal.version.Versions;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Resolves {@code SERVICE@VERSION} and {@code SERVICE@ENVIRONMENT} to a published version. */
final class PublishedSpec {
    private static final String VERSION = "version:";
    private static final String ENVIRONMENT = "environment:";

    private PublishedSpec() {}

    /** Returns empty if the name is a file, a URL or a git revision, which may also contain an {@code @}. */
    static Optional<OpenApi> named(String name, ProjectContext settings) {
        return version(name, settings).map(version -> new SpecCopies(StoreFactory.open(settings)).of(version));
    }

    /** Whether both names are versions with a manifest, and the manifests differ. */
    static boolean haveOtherManifests(String one, String other, ProjectContext settings) {
        return Stream.of(one, other)
                        .flatMap(name -> version(name, settings).flatMap(Published::declaration).stream())
                        .distinct()
                        .count()
                == 2;
    }

    /** Returns the named version, or empty in the same cases as {@link #named}. */
    static Optional<Published> version(String name, ProjectContext settings) {
        int first = name.indexOf('@', 1);
        if (first < 0 || name.substring(0, first).contains(":") || new File(name).exists()) {
            return Optional.empty();
        }
        Store store = StoreFactory.open(settings);
        for (int at = first; at > 0; at = name.indexOf('@', at + 1)) {
            if (new Versions(store).services().has(name.substring(0, at))) {
                return Optional.of(version(store, name.substring(0, at), name.substring(at + 1)));
            }
        }
        boolean isPath = name.contains(":") || name.matches(".*\\.(ya?ml|json)");
        return isPath
                ? Optional.empty()
                : Optional.of(version(store, name.substring(0, first), name.substring(first + 1)));
    }

    private static Published version(Store store, String service, String place) {
        Versions versions = new Versions(store);
        Deployments deployments = new Deployments(store);
        if (place.startsWith(VERSION)) {
            return versions.get(service, place.substring(VERSION.length()));
        }
        if (place.startsWith(ENVIRONMENT)) {
            return live(deployments, service, place.substring(ENVIRONMENT.length()));
        }
        if (!versions.services().has(service) || !deployments.environments().has(place)) {
            return versions.get(service, place);
        }
        if (versions.find(service, place).isPresent()) {
            throw new ParleyException("\"" + place + "\" is both a version of " + service
                    + " and an environment. Write " + Shell.word(service + "@" + VERSION + place) + " or "
                    + Shell.word(service + "@" + ENVIRONMENT + place) + ".");
        }
        return live(deployments, service, place);
    }

    private static Published live(Deployments deployments, String service, String environment) {
        deployments.requireEnvironment(environment);
        List<Published> live = deployments.liveVersions(service, environment);
        if (live.isEmpty()) {
            throw new ParleyException(service + " is not live in " + environment + ". Name one of its versions.");
        }
        if (live.stream().map(Published::spec).distinct().count() > 1) {
            throw new ParleyException(service + " is live in " + environment + " with different specs, as "
                    + live.stream().map(Published::version).collect(Collectors.joining(" and "))
                    + ". Name one of these versions.");
        }
        return live.get(0);
    }
}
