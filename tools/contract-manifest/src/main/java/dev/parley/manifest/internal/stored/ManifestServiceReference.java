package dev.parley.manifest.internal.stored;

import dev.parley.internal.version.ServiceRequirement;
import dev.parley.internal.version.ServiceRequirement.Kind;
import dev.parley.manifest.internal.BundleReference;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.ArrayList;
import java.util.List;

/**
 * A reference from a manifest to another service: a dependency, a policy or a configuration.
 *
 * @param alias the name that the manifest uses for that service
 */
public record ManifestServiceReference(Kind kind, BundleReference ref, String alias, String range, boolean isRequired) {
    /** Returns the manifest's dependencies, then its policy and configuration references. */
    public static List<ManifestServiceReference> allIn(ServiceManifest manifest) {
        List<ManifestServiceReference> all = new ArrayList<>();
        for (ServiceManifest.Dependency entry : manifest.dependencies()) {
            all.add(new ManifestServiceReference(
                    Kind.DEPENDENCY, entry.ref(), entry.name(), entry.compatibility(), entry.required()));
        }
        manifest.policies().forEach(source -> source.ref().ifPresent(ref -> all.add(of(Kind.POLICY, ref))));
        manifest.configurations()
                .forEach(source -> source.ref().ifPresent(ref -> all.add(of(Kind.CONFIGURATION, ref))));
        return all;
    }

    /** Converts the reference to a requirement on the service that it resolved to. */
    public ServiceRequirement toRequirement(String service) {
        return new ServiceRequirement(kind, service, range, isRequired);
    }

    private static ManifestServiceReference of(Kind kind, BundleReference ref) {
        return new ManifestServiceReference(kind, ref, ref.name(), "", true);
    }
}
