package dev.parley.manifest.internal.stored;

import dev.parley.ParleyException;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Door;
import dev.parley.internal.version.ManifestCopies;
import dev.parley.internal.version.Need;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Resolver;
import java.util.ArrayList;
import java.util.List;

/**
 * A manifest that is ready to be published.
 *
 * @param warnings one for each service whose name had to be guessed
 */
public record Shipment(ManifestCopies.Copy copy, List<String> warnings) {
    public static Shipment of(Manifest manifest, Store store) {
        StoredManifests stored = new StoredManifests(store);
        List<String> warnings = new ArrayList<>();
        List<Need> needs = new ArrayList<>();
        for (Mention mention : Mention.allIn(manifest)) {
            String guess = stored.serviceOf(mention.ref(), mention.alias());
            try {
                needs.add(mention.ref().isOci() ? mention.of(guess) : inFolder(mention, manifest));
            } catch (ParleyException e) {
                // A build that checks out only one repository has no sibling folders.
                needs.add(mention.of(guess));
                warnings.add(mention.ref().node().location() + ": no manifest can be read at " + mention.ref()
                        + ", so the service there is taken to be \"" + guess
                        + "\". An oci:// address needs no folder.");
            }
        }
        return new Shipment(
                new ManifestCopies.Copy(
                        WatchedFiles.copyOf(manifest, stored.resolver()),
                        manifest.service().version(),
                        needs,
                        manifest.interfaces().stream()
                                .map(way -> new Door(
                                        way.name(), way.type(), way.port().orElse(0)))
                                .toList()),
                warnings);
    }

    private static Need inFolder(Mention mention, Manifest from) {
        String service = Resolver.FOLDERS.resolve(mention.ref(), from).service().name();
        return mention.kind() == Need.Kind.DEPENDENCY ? mention.of(service) : Need.packed(mention.kind(), service);
    }
}
