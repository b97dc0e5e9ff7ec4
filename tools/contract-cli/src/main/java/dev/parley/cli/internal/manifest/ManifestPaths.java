package dev.parley.cli.internal.manifest;

import dev.parley.internal.Lazy;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.stored.StoredManifests;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Recognizes manifest arguments and resolves their references, for commands that accept a spec or a manifest. */
public final class ManifestPaths {
    private ManifestPaths() {}

    /** Whether an argument names a manifest on disk. A folder always means a manifest. */
    public static boolean isManifest(String argument) {
        try {
            Path path = Path.of(argument);
            return !argument.isEmpty()
                    && (Files.isDirectory(path)
                            || Manifest.isAt(path)
                            || (!argument.contains(":") && Manifest.isNamedSo(argument)));
        } catch (InvalidPathException noPath) {
            return false;
        }
    }

    /** Resolves paths on disk, and {@code oci://} references in the store. The store is opened only when needed. */
    public static Resolver resolver(ProjectContext settings) {
        Lazy<Resolver> stored = new Lazy<>(() -> new StoredManifests(StoreFactory.open(settings)).resolver());
        return (reference, from) -> (reference.isOci() ? stored.get() : Resolver.FOLDERS).resolve(reference, from);
    }
}
