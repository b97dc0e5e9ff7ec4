package dev.parley.manifest.internal.stored;

import dev.parley.ParleyException;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.DeclaredInterface;
import dev.parley.internal.version.PublishedManifestRepository;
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
public record PublishableManifest(PublishedManifestRepository.NewManifest newManifest, List<String> warnings) {
    public static PublishableManifest of(ServiceManifest manifest, Store store) {
        StoredManifestReader stored = new StoredManifestReader(store);
        List<String> warnings = new ArrayList<>();
        List<ServiceRequirement> requirements = new ArrayList<>();
        for (ManifestServiceReference mention : ManifestServiceReference.allIn(manifest)) {
            String guess = stored.serviceOf(mention.ref(), mention.alias());
            try {
                requirements.add(
                        mention.ref().isOci() ? mention.toRequirement(guess) : resolveInFolder(mention, manifest));
            } catch (ParleyException e) {
                // A build that checks out only one repository has no sibling folders.
                requirements.add(mention.toRequirement(guess));
                warnings.add(mention.ref().node().location() + ": no manifest can be read at " + mention.ref()
                        + ", so the service there is taken to be \"" + guess
                        + "\". An oci:// address needs no folder.");
            }
        }
        return new PublishableManifest(
                new PublishedManifestRepository.NewManifest(
                        ReadTrackingBundleFiles.pack(manifest, stored.resolver()),
                        manifest.service().version(),
                        requirements,
                        manifest.interfaces().stream()
                                .map(iface -> new DeclaredInterface(
                                        iface.name(), iface.type(), iface.port().orElse(0)))
                                .toList()),
                warnings);
    }

    private static ServiceRequirement resolveInFolder(ManifestServiceReference mention, ServiceManifest from) {
        String service = ManifestReferenceResolver.FOLDERS
                .resolve(mention.ref(), from)
                .service()
                .name();
        return mention.kind() == ServiceRequirement.Kind.DEPENDENCY
                ? mention.toRequirement(service)
                : ServiceRequirement.bundled(mention.kind(), service);
    }
}
