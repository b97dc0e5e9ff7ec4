package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.cli.internal.manifest.ManifestArguments;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads the manifests named by {@code parley diff} arguments. They stay readable until this loader is closed. */
final class ManifestArgumentLoader implements AutoCloseable {
    private final List<GitObjectReader> repositories = new ArrayList<>();
    private final ProjectContext project;

    ManifestArgumentLoader(ProjectContext project) {
        this.project = project;
    }

    /** Whether the argument clearly names a manifest. A published version could mean a manifest or a spec. */
    static boolean isManifestArgument(String name) {
        return ManifestArguments.isManifest(GitSpecCheckout.isRevisionAndFile(name) ? Text.after(name, ':') : name);
    }

    /** Accepts a file, a folder, {@code REVISION:PATH} or {@code SERVICE@VERSION}. */
    ServiceManifest open(String name) {
        Optional<PublishedVersion> published = PublishedVersionResolver.findVersion(name, project);
        if (published.isPresent()) {
            return new StoredManifestReader(StoreFactory.open(project))
                    .read(published.get())
                    .orElseThrow(() -> new ParleyException(
                            name + " was published without a manifest. Compare its spec with another spec instead."));
        }
        if (name.matches("(?is)https?://.*")) {
            throw new ParleyException(
                    "A manifest comes with its folder, so it cannot be read from a URL. Name a file, REVISION:FILE or SERVICE@VERSION.");
        }
        BundleFiles files = GitSpecCheckout.isRevisionAndFile(name)
                ? openInGit(name)
                : FolderBundleFiles.of(FolderBundleFiles.parsePath(name));
        ServiceManifest parsed = ServiceManifest.parseWithoutValidation(files);
        if (!parsed.root().has("pactoVersion") && !ServiceManifest.isManifestFileName(files.manifestPath())) {
            throw new ParleyException(
                    name + " is not a manifest, because it has no pactoVersion. Compare two manifests, or two specs.");
        }
        return ServiceManifest.read(files);
    }

    private BundleFiles openInGit(String name) {
        Path path = FolderBundleFiles.parsePath(Text.after(name, ':'));
        Path existingFolder =
                GitSpecCheckout.nearestExistingFolder(path.toAbsolutePath().normalize());
        GitObjectReader git = new GitObjectReader(existingFolder, name);
        repositories.add(git);
        String revision = Text.before(name, ':');
        GitBundleFiles files = new GitBundleFiles(git, revision, git.requireTree(revision), existingFolder, path);
        if (files.read(files.manifestPath()).isEmpty()) {
            throw new ParleyException("There is no manifest " + files.displayName(files.manifestPath())
                    + ". Give its path relative to the working directory.");
        }
        return files;
    }

    @Override
    public void close() {
        repositories.forEach(GitObjectReader::close);
    }
}
