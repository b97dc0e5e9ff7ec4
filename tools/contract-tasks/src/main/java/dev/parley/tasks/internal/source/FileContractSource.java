package dev.parley.tasks.internal.source;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file, a folder, a class-path resource or a URL. */
public record FileContractSource(String location, ProjectContext project) implements ContractSource {
    /** Does not throw for a name that cannot be a path. */
    static boolean exists(String name, ProjectContext project) {
        return new File(name).isAbsolute()
                ? new File(name).exists()
                : new File(project.folder().toAbsolutePath().toFile(), name).exists();
    }

    /** A folder always means a manifest. */
    @Override
    public boolean isManifest() {
        try {
            Path path = project.resolve(location);
            return !location.isEmpty()
                    && (Files.isDirectory(path)
                            || ServiceManifest.existsAt(path)
                            || (!location.contains(":") && ServiceManifest.isManifestFileName(location)));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    @Override
    public SpecDocuments specFiles() {
        return SpecDocuments.read(SpecFileLocation.find(location, project), project);
    }

    @Override
    public BundleFiles manifestFiles() {
        if (location.matches("(?is)https?://.*")) {
            throw new ParleyException(
                    "A manifest comes with its folder, so it cannot be read from a URL. Name a file, REVISION:FILE or SERVICE@VERSION.");
        }
        return FolderBundleFiles.of(project.folder().resolve(FolderBundleFiles.parsePath(location)));
    }
}
