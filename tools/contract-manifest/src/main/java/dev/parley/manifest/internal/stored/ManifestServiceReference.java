package dev.parley.manifest.internal.stored;

import dev.parley.internal.version.ServiceRequirement;
import dev.parley.manifest.internal.BundleReference;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A reference from a manifest to another service: a dependency, a policy or a configuration.
 *
 * @param alias the name that the manifest uses for that service
 */
public record ManifestServiceReference(
        ServiceRequirement.Kind kind, BundleReference ref, String alias, String range, boolean isRequired) {
    /** Returns the manifest's dependencies, then its policy and configuration references. */
    public static List<ManifestServiceReference> allIn(ServiceManifest manifest) {
        return Stream.of(
                        manifest.dependencies().stream()
                                .map(dependency -> new ManifestServiceReference(
                                        ServiceRequirement.Kind.DEPENDENCY,
                                        dependency.ref(),
                                        dependency.name(),
                                        dependency.compatibility(),
                                        dependency.required())),
                        references(ServiceRequirement.Kind.POLICY, manifest.policies()),
                        references(ServiceRequirement.Kind.CONFIGURATION, manifest.configurations()))
                .flatMap(Function.identity())
                .toList();
    }

    /** Converts the reference to a requirement on the service that it resolved to. */
    public ServiceRequirement toRequirement(String service) {
        return new ServiceRequirement(kind, service, range, isRequired);
    }

    private static Stream<ManifestServiceReference> references(
            ServiceRequirement.Kind kind, List<ServiceManifest.SchemaSource> sources) {
        return sources.stream()
                .flatMap(source -> source.ref().stream())
                .map(ref -> new ManifestServiceReference(kind, ref, ref.name(), "", true));
    }
}
