package dev.parley.tasks.internal.source;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import dev.parley.manifest.internal.bundle.PathOutsideBundleException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The files of a manifest bundle in one git revision. Bundles that it refers to are read from the same revision. */
final class GitBundleFiles implements BundleFiles {
    private static final int MAX_SYMLINKS = 40;

    private final GitObjectReader git;
    private final String revision;
    private final String tree;
    private final Path gitWorkingDir;
    private final Path displayFolder;
    private final Path folder;
    private final String manifest;

    /** The path names a manifest or its folder, relative to the working directory, which may not be git's. */
    GitBundleFiles(GitObjectReader git, String revision, String tree, Path gitWorkingDir, Path path) {
        this.git = git;
        this.revision = revision;
        this.tree = tree;
        this.gitWorkingDir = gitWorkingDir;
        Path relative = gitWorkingDir.relativize(path.toAbsolutePath().normalize());
        boolean isFolder = git.file(tree, relative).isEmpty() && !BundleFileParser.isJsonOrYaml(path.toString());
        this.displayFolder = (isFolder ? path : path.resolveSibling("")).normalize();
        this.folder = isFolder ? relative : relative.resolveSibling("");
        Set<String> names = git.entries(tree, folder).keySet();
        boolean usesAlternate = !names.contains(MANIFEST_NAME) && names.contains(ALTERNATE_MANIFEST_NAME);
        String defaultName = usesAlternate ? ALTERNATE_MANIFEST_NAME : MANIFEST_NAME;
        this.manifest = isFolder ? defaultName : String.valueOf(path.getFileName());
    }

    @Override
    public String id() {
        return tree + ":" + gitWorkingDir.resolve(folder).resolve(manifest).normalize();
    }

    @Override
    public String manifestPath() {
        return manifest;
    }

    @Override
    public String displayName(String path) {
        return revision + ":" + displayFolder.resolve(FolderBundleFiles.parsePath(path));
    }

    @Override
    public Optional<byte[]> read(String path) {
        return git.file(tree, resolveSymlinks(path));
    }

    @Override
    public List<String> list(String below) {
        String start = BundleFiles.normalize(below);
        return git.entries(tree, resolveSymlinks(start)).entrySet().stream()
                .filter(entry -> !entry.getValue().isFolder())
                .map(entry -> (start.isEmpty() ? "" : start + "/") + entry.getKey())
                .sorted()
                .toList();
    }

    /** A path outside the repository has no older revision, so it is read from disk. */
    @Override
    public Optional<BundleFiles> siblingBundle(String path) {
        Path other = displayFolder.resolve(FolderBundleFiles.parsePath(path));
        return git.isInRepository(
                        gitWorkingDir.relativize(other.toAbsolutePath().normalize()))
                ? Optional.of(new GitBundleFiles(git, revision, tree, gitWorkingDir, other))
                : Optional.of(FolderBundleFiles.of(other.normalize()));
    }

    /** Resolves symbolic links here, because git would follow a link to anywhere in the repository. */
    private Path resolveSymlinks(String path) {
        String plain = BundleFiles.normalize(path);
        for (int links = 0; links < MAX_SYMLINKS; links++) {
            Optional<String> linked = resolveFirstSymlink(plain);
            if (linked.isEmpty()) {
                return folder.resolve(FolderBundleFiles.parsePath(plain));
            }
            try {
                plain = BundleFiles.normalize(linked.get());
            } catch (PathOutsideBundleException e) {
                throw new PathOutsideBundleException("\"" + path + "\", through a link,");
            }
        }
        throw new ParleyException(displayName(path) + " is a circular link. Point it at a file.");
    }

    private Optional<String> resolveFirstSymlink(String path) {
        String prefix = "";
        for (String segment : Text.split(path, "/")) {
            Path parent = folder.resolve(FolderBundleFiles.parsePath(prefix));
            GitObjectReader.TreeEntry entry = git.entries(tree, parent).get(segment);
            if (entry != null && entry.isLink()) {
                String target = git.linkTarget(entry);
                String rest = path.substring(prefix.length() + segment.length());
                return Optional.of((target.startsWith("/") ? "" : prefix) + target + rest);
            }
            prefix += segment + "/";
        }
        return Optional.empty();
    }
}
