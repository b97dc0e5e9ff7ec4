package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.BundleDocuments;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.FolderFiles;
import dev.parley.manifest.internal.OutsideBundle;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files of a manifest bundle in one git revision. Bundles that it refers to are read from the same revision. */
final class GitFiles implements BundleFiles {
    private static final int MOST_LINKS = 40;

    private final GitObjects git;
    private final String revision;
    private final String tree;
    private final Path home;
    private final Path shownFolder;
    private final Path folder;
    private final String manifest;

    /**
     * The path names a manifest or its folder, relative to the working directory. {@code git} was started in
     * {@code gitWorkingDir}.
     */
    GitFiles(GitObjects git, String revision, String tree, Path home, Path path) {
        this.git = git;
        this.revision = revision;
        this.tree = tree;
        this.home = home;
        Path relative = home.relativize(path.toAbsolutePath().normalize());
        boolean isFolder = git.file(tree, relative).isEmpty() && !BundleDocuments.isData(path.toString());
        this.shownFolder = (isFolder ? path : path.resolveSibling("")).normalize();
        this.folder = isFolder ? relative : relative.resolveSibling("");
        boolean isOther = isFolder
                && !git.entries(tree, folder).containsKey(MANIFEST)
                && git.entries(tree, folder).containsKey(OTHER_NAME);
        this.manifest = !isFolder ? String.valueOf(path.getFileName()) : isOther ? OTHER_NAME : MANIFEST;
    }

    @Override
    public String id() {
        return tree + ":" + home.resolve(folder).resolve(manifest).normalize();
    }

    @Override
    public String manifest() {
        return manifest;
    }

    @Override
    public String name(String path) {
        return revision + ":" + shownFolder.resolve(FolderFiles.parse(path));
    }

    @Override
    public Optional<byte[]> read(String path) {
        return git.file(tree, locate(path));
    }

    @Override
    public List<String> list(String below) {
        String start = BundleFiles.inside(below);
        return git.entries(tree, locate(start)).entrySet().stream()
                .filter(entry -> !entry.getValue().isFolder())
                .map(entry -> (start.isEmpty() ? "" : start + "/") + entry.getKey())
                .sorted()
                .toList();
    }

    /** A path outside the repository has no older revision, so it is read from disk. */
    @Override
    public Optional<BundleFiles> beside(String path) {
        Path other = shownFolder.resolve(FolderFiles.parse(path));
        return Optional.of(
                git.holds(home.relativize(other.toAbsolutePath().normalize()))
                        ? new GitFiles(git, revision, tree, home, other)
                        : FolderFiles.of(other.normalize()));
    }

    /** Resolves symbolic links here, because git would follow a link to anywhere in the repository. */
    private Path locate(String path) {
        String plain = BundleFiles.inside(path);
        for (int links = 0; links < MOST_LINKS; links++) {
            Optional<String> linked = throughFirstLink(plain);
            if (linked.isEmpty()) {
                return folder.resolve(FolderFiles.parse(plain));
            }
            try {
                plain = BundleFiles.inside(linked.get());
            } catch (OutsideBundle e) {
                throw new OutsideBundle("\"" + path + "\", through a link,");
            }
        }
        throw new ParleyException(name(path) + " is a circular link. Point it at a file.");
    }

    private Optional<String> throughFirstLink(String path) {
        String done = "";
        for (String step : Text.split(path, "/")) {
            GitObjects.Entry entry =
                    git.entries(tree, folder.resolve(FolderFiles.parse(done))).get(step);
            if (entry != null && entry.isLink()) {
                String target = git.target(entry);
                return Optional.of(
                        (target.startsWith("/") ? "" : done) + target + path.substring(done.length() + step.length()));
            }
            done += step + "/";
        }
        return Optional.empty();
    }
}
