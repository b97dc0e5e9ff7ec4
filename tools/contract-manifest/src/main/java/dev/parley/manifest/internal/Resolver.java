package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import java.nio.file.Path;

/** Finds the manifest that a {@code ref} leads to. */
@FunctionalInterface
public interface Resolver {
    /** Follows paths, and refuses {@code oci://}. */
    Resolver FOLDERS = (reference, from) -> Manifest.read(neighbour(reference, from));

    /** Throws {@link ParleyException} with the cause and the next step, but without the reference's own place. */
    Manifest resolve(Reference reference, Manifest from);

    /** The same, but a path that leads out of {@code root} is refused before anything is read. */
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
