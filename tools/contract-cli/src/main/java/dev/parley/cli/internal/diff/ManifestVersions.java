package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.cli.internal.manifest.ManifestPaths;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Published;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.FolderFiles;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.stored.StoredManifests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads the manifests named by {@code parley diff} arguments. They stay readable until this loader is closed. */
final class ManifestVersions implements AutoCloseable {
    private final List<GitObjects> repositories = new ArrayList<>();
    private final ProjectContext settings;

    ManifestVersions(ProjectContext settings) {
        this.settings = settings;
    }

    /** Whether the argument clearly names a manifest. A published version could mean a manifest or a spec. */
    static boolean isNamedBy(String name) {
        return ManifestPaths.isManifest(GitRevision.isNamedBy(name) ? Text.after(name, ':') : name);
    }

    /** Accepts a file, a folder, {@code REVISION:PATH} or {@code SERVICE@VERSION}. */
    Manifest open(String name) {
        Optional<Published> published = PublishedSpec.version(name, settings);
        if (published.isPresent()) {
            return new StoredManifests(StoreFactory.open(settings))
                    .of(published.get())
                    .orElseThrow(() -> new ParleyException(
                            name + " was published without a manifest. Compare its spec with another spec instead."));
        }
        if (name.matches("(?is)https?://.*")) {
            throw new ParleyException(
                    "A manifest comes with its folder, so it cannot be read from a URL. Name a file, REVISION:FILE or SERVICE@VERSION.");
        }
        BundleFiles files = GitRevision.isNamedBy(name) ? inGit(name) : FolderFiles.of(FolderFiles.parse(name));
        Manifest parsed = Manifest.unchecked(files);
        if (!parsed.root().has("pactoVersion") && !Manifest.isNamedSo(files.manifest())) {
            throw new ParleyException(
                    name + " is not a manifest, because it has no pactoVersion. Compare two manifests, or two specs.");
        }
        return Manifest.read(files);
    }

    private BundleFiles inGit(String name) {
        Path path = FolderFiles.parse(Text.after(name, ':'));
        Path home = GitRevision.homeOf(path.toAbsolutePath().normalize());
        GitObjects git = new GitObjects(home, name);
        repositories.add(git);
        String revision = Text.before(name, ':');
        GitFiles files = new GitFiles(git, revision, git.requireTree(revision), home, path);
        if (files.read(files.manifest()).isEmpty()) {
            throw new ParleyException("There is no manifest " + files.name(files.manifest())
                    + ". Give its path relative to the working directory.");
        }
        return files;
    }

    @Override
    public void close() {
        repositories.forEach(GitObjects::close);
    }
}
