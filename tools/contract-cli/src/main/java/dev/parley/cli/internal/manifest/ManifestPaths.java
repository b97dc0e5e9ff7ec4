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

/** What the commands that take a spec or a manifest need in order to tell them apart. */
public final class ManifestPaths {
    private ManifestPaths() {}

    /** Whether an argument names a manifest on disk, or a folder, which can stand for nothing else. */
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

    /** Follows paths on disk, and {@code oci://} into the store, which is opened only then. */
    public static Resolver resolver(ProjectContext settings) {
        Lazy<Resolver> stored = new Lazy<>(() -> new StoredManifests(StoreFactory.open(settings)).resolver());
        return (reference, from) -> (reference.isOci() ? stored.get() : Resolver.FOLDERS).resolve(reference, from);
    }
}
