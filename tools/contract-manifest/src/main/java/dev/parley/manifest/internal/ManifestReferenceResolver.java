package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import java.nio.file.Path;

/** Finds the manifest that a {@code ref} refers to. */
@FunctionalInterface
public interface ManifestReferenceResolver {
    /** Resolves paths, and rejects {@code oci://} addresses. */
    ManifestReferenceResolver FOLDERS = (reference, from) -> ServiceManifest.read(siblingBundle(reference, from));

    /** Throws {@link ParleyException} with the cause and the next step. The caller adds the reference's location. */
    ServiceManifest resolve(BundleReference reference, ServiceManifest from);

    /** Returns a resolver that rejects a path outside {@code root} before it reads anything. */
    default ManifestReferenceResolver restrictedTo(Path root) {
        Path limit = FolderBundleFiles.realPath(root.toAbsolutePath());
        return (reference, from) -> {
            if (!reference.isOci()
                    && from.files().siblingBundle(reference.location()).orElse(null) instanceof FolderBundleFiles other
                    && !other.folder().startsWith(limit)) {
                throw new ParleyException("It lies outside " + root + ", where no file may be read.");
            }
            return resolve(reference, from);
        };
    }

    private static BundleFiles siblingBundle(BundleReference reference, ServiceManifest from) {
        if (reference.isOci()) {
            throw new ParleyException(
                    "An oci:// address is looked up in a store, and there is none. Give the option \"store\".");
        }
        return from.files()
                .siblingBundle(reference.location())
                .orElseThrow(() -> new ParleyException(
                        "A published manifest has no folder for a path to start from. Use an oci:// address."));
    }
}
