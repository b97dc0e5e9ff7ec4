package dev.parley.manifest.internal.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.ManifestInterfaceSummary;
import dev.parley.internal.version.PublishedManifestRepository.NewManifest;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.ArrayList;
import java.util.List;

/**
 * A manifest that is ready to be published.
 *
 * @param warnings one for each service whose name had to be guessed
 */
public record PublishableManifest(NewManifest newManifest, List<String> warnings) {
    public static PublishableManifest of(ServiceManifest manifest, Store store) {
        StoredManifestReader stored = new StoredManifestReader(store);
        List<String> warnings = new ArrayList<>();
        List<ServiceRequirement> requirements = new ArrayList<>();
        for (ManifestServiceReference reference : ManifestServiceReference.allIn(manifest)) {
            String guess = stored.serviceOf(reference.ref(), reference.alias());
            try {
                boolean isOci = reference.ref().isOci();
                requirements.add(isOci ? reference.toRequirement(guess) : resolveInFolder(reference, manifest));
            } catch (ParleyException e) {
                // A build that checks out only one repository has no sibling folders.
                requirements.add(reference.toRequirement(guess));
                warnings.add(reference.ref().node().location() + ": no manifest can be read at " + reference.ref()
                        + ", so the service there is taken to be \"" + guess
                        + "\". An oci:// address needs no folder.");
            }
        }
        List<ManifestInterfaceSummary> interfaces = manifest.interfaces().stream()
                .map(iface -> new ManifestInterfaceSummary(
                        iface.name(), iface.type(), iface.port().orElse(0)))
                .toList();
        JsonNode bundles = ReadTrackingBundleFiles.pack(manifest, stored.resolver());
        String version = manifest.service().version();
        return new PublishableManifest(new NewManifest(bundles, version, requirements, interfaces), warnings);
    }

    private static ServiceRequirement resolveInFolder(ManifestServiceReference reference, ServiceManifest from) {
        ServiceManifest target = ManifestReferenceResolver.FOLDERS.resolve(reference.ref(), from);
        String service = target.service().name();
        return reference.kind() == ServiceRequirement.Kind.DEPENDENCY
                ? reference.toRequirement(service)
                : ServiceRequirement.bundled(reference.kind(), service);
    }
}
