package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import java.nio.file.Path;

/** Finds the manifest that a {@code ref} refers to. */
@FunctionalInterface
public interface Resolver {
    /** Resolves paths, and rejects {@code oci://} addresses. */
    Resolver FOLDERS = (reference, from) -> Manifest.read(neighbour(reference, from));

    /**
     * On failure, throws {@link ParleyException} with the cause and the next step. The caller adds the location of the
     * reference.
     */
    Manifest resolve(Reference reference, Manifest from);

    /** Returns a resolver that rejects a path outside {@code root} before it reads anything. */
    default Resolver within(Path root) {
        Path limit = FolderFiles.real(root.toAbsolutePath());
        return (reference, from) -> {
            if (!reference.isOci()
                    && from.files().beside(reference.location()).orElse(null) instanceof FolderFiles other
                    && !other.folder().startsWith(limit)) {
                throw new ParleyException("It lies outside " + root + ", where no file may be read.");
            }
            return resolve(reference, from);
        };
    }

    private static BundleFiles neighbour(Reference reference, Manifest from) {
        if (reference.isOci()) {
            throw new ParleyException("An oci:// address is looked up in a store, and there is none. Give --store.");
        }
        return from.files()
                .beside(reference.location())
                .orElseThrow(() -> new ParleyException(
                        "A published manifest has no folder for a path to start from. Use an oci:// address."));
    }
}
