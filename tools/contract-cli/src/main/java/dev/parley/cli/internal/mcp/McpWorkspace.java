package dev.parley.cli.internal.mcp;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import dev.parley.tasks.internal.source.ContractSource;
import dev.parley.tasks.internal.source.PublishedContractSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The folder that the MCP server started in. Tools access files only through it, so they cannot leave it. */
final class McpWorkspace {
    private final Path root;
    private final Path realRoot;

    /** Its store is confined too, so a task may open it. */
    final ProjectContext project;

    McpWorkspace(Path root, ProjectContext project) {
        this.root = root;
        this.realRoot = FolderBundleFiles.realPath(root.toAbsolutePath());
        this.project = project.withStore(() -> requireInside(StoreFactory.open(project)));
    }

    /** Resolves a file or folder, which may not exist yet. */
    Path path(String given) {
        try {
            return requireInside(root.resolve(given), given);
        } catch (InvalidPathException e) {
            throw new ParleyException(
                    "\"" + Text.printable(given) + "\" cannot be a path. Name a file in the project.", e);
        }
    }

    /** Like {@link #path}, and also checks the manifest file itself, which may be a symbolic link. */
    Path manifestPath(String given) {
        Path path = path(given.isEmpty() ? "." : given);
        requireInside(FolderBundleFiles.manifestFileOf(path), given);
        return path;
    }

    /** Reads the spec again on each call, because the client is probably editing it. */
    private SpecDocuments documents(String given) {
        if (given.contains("://")) {
            throw new ParleyException("The tools read no URL. Save the spec in the project, and name that file.");
        }
        return SpecDocuments.read(SpecFileLocation.of(path(given)), this::readFile)
                .in(project);
    }

    OpenApiSpec spec(String given) {
        return new OpenApiSpec(documents(given));
    }

    ManifestReferenceResolver resolver() {
        return ContractSource.resolver(project).restrictedTo(root);
    }

    Store store() {
        return StoreFactory.open(project);
    }

    ContractSource source(String given, boolean isManifest) {
        return new WorkspaceSource(this, given, isManifest);
    }

    /** A file or folder in the project, or a published version. */
    ContractSource source(String given) {
        if (given.contains("://")) {
            return source(given, false);
        }
        Path path = manifestPath(given);
        if (given.indexOf('@') < 1 || Files.exists(path)) {
            return source(given, Files.isDirectory(path) || ServiceManifest.existsAt(path));
        }
        // A version is preferred to an environment of the same name.
        return new VersionRepository(store())
                .find(Text.before(given, '@'), Text.after(given, '@'))
                .<ContractSource>map(version -> new PublishedContractSource(version, store()))
                .or(() -> PublishedContractSource.find(given, project))
                .orElseGet(() -> source(given, false));
    }

    private record WorkspaceSource(McpWorkspace workspace, String name, boolean isManifest) implements ContractSource {
        @Override
        public SpecDocuments specFiles() {
            return workspace.documents(name);
        }

        @Override
        public BundleFiles manifestFiles() {
            return FolderBundleFiles.of(workspace.manifestPath(name));
        }

        @Override
        public ManifestReferenceResolver restrict(ManifestReferenceResolver resolver) {
            return resolver.restrictedTo(workspace.root);
        }
    }

    /** Allows a registry, or a folder store that is entirely inside the project. */
    private Store requireInside(Store store) {
        if (store instanceof FolderStore) {
            Path folder = Path.of(store.identity());
            if (!isInside(folder)) {
                throw new ParleyException("The store " + store.location() + " lies outside " + realRoot
                        + ", where no tool may read. Start `parley mcp` in a folder that holds it.");
            }
            rejectSymlinks(FolderBundleFiles.realPath(folder));
        }
        return store;
    }

    private byte[] readFile(String uri) {
        Path file = new SpecFileLocation(uri, uri)
                .file()
                .orElseThrow(() -> new ParleyException("The tools read no URL. Save that file in the project."));
        String name = root.toAbsolutePath().relativize(file).toString();
        return TextFiles.readBytes(requireInside(file, name), name.isEmpty() ? "." : name);
    }

    private void rejectSymlinks(Path folder) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> links =
                Files.find(folder, Integer.MAX_VALUE, (path, attributes) -> attributes.isSymbolicLink())) {
            links.findFirst().ifPresent(link -> {
                throw new ParleyException(
                        link + " is a link, which could lead out of the project. Replace it with what it leads to.");
            });
        } catch (IOException | UncheckedIOException e) {
            throw new ParleyException("Cannot read the store " + folder + ". Check that you may, and try again.", e);
        }
    }

    private Path requireInside(Path path, String name) {
        // A spec's URI resolves ".." as text, but the file system resolves it after following links. Both results must
        // be inside.
        if (!isInside(path) || !isInside(path.toAbsolutePath().normalize())) {
            throw new ParleyException("\"" + name + "\" lies outside " + realRoot
                    + ", where no tool may read or write. Name a file in it.");
        }
        return path;
    }

    private boolean isInside(Path path) {
        return FolderBundleFiles.realPath(path.toAbsolutePath()).startsWith(realRoot);
    }
}
