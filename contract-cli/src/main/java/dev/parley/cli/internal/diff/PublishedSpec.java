package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.internal.Settings;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.SpecCopies;
import dev.parley.internal.version.Versions;
import java.io.File;
import java.util.Optional;

/** Reads {@code SERVICE@VERSION} and {@code SERVICE@ENVIRONMENT}. */
final class PublishedSpec {
    private PublishedSpec() {}

    /** Empty if the name is of a file, a URL or a git revision, any of which may have an {@code @} too. */
    static Optional<OpenApi> named(String name, Settings settings) {
        int first = name.indexOf('@', 1);
        if (first < 0 || name.substring(0, first).contains(":") || new File(name).exists()) {
            return Optional.empty();
        }
        Store store = Store.open(settings);
        for (int at = first; at > 0; at = name.indexOf('@', at + 1)) {
            if (new Versions(store).services().has(name.substring(0, at))) {
                return Optional.of(of(store, name.substring(0, at), name.substring(at + 1)));
            }
        }
        boolean isPath = name.contains(":") || name.matches(".*\\.(ya?ml|json)");
        return isPath ? Optional.empty() : Optional.of(of(store, name.substring(0, first), name.substring(first + 1)));
    }

    private static OpenApi of(Store store, String service, String place) {
        Versions versions = new Versions(store);
        Deployments deployments = new Deployments(store);
        if (versions.find(service, place).isPresent()
                || !versions.services().has(service)
                || !deployments.environments().has(place)) {
            return new SpecCopies(store).of(versions.get(service, place));
        }
        return new SpecCopies(store)
                .of(deployments.liveVersions(service, place).stream()
                        .findFirst()
                        .orElseThrow(() -> new ParleyException(
                                service + " is not live in " + place + ". Name one of its versions.")));
    }
}
