package dev.parley.cli.internal.manifest;

import dev.parley.internal.Lazy;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Recognizes manifest arguments and resolves their references, for commands that accept a spec or a manifest. */
public final class ManifestArguments {
    private ManifestArguments() {}

    /** Whether an argument names a manifest on disk. A folder always means a manifest. */
    public static boolean isManifest(String argument) {
        try {
            Path path = Path.of(argument);
            return !argument.isEmpty()
                    && (Files.isDirectory(path)
                            || ServiceManifest.existsAt(path)
                            || (!argument.contains(":") && ServiceManifest.isManifestFileName(argument)));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    /** Resolves paths on disk, and {@code oci://} references in the store. The store is opened only when needed. */
    public static ManifestReferenceResolver resolver(ProjectContext project) {
        Lazy<ManifestReferenceResolver> stored =
                new Lazy<>(() -> new StoredManifestReader(StoreFactory.open(project)).resolver());
        return (reference, from) ->
                (reference.isOci() ? stored.get() : ManifestReferenceResolver.FOLDERS).resolve(reference, from);
    }
}
