package dev.parley.tasks.internal.source;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** {@code REVISION:FILE}. The file is relative to the project's folder, and may no longer exist there. */
public final class GitContractSource implements ContractSource {
    /** Matches REVISION:FILE, but not a URL or a drive letter. */
    private static final Pattern REVISION_AND_FILE =
            Pattern.compile("(?s)(?!(?:https?|file|jar|classpath):|[A-Za-z]:[\\\\/])[^:]+:.+");

    private final String name;
    private final ProjectContext project;
    private final Path path;
    private final Path gitFolder;
    private final GitObjectReader git;
    private final List<GitSpecCheckout> checkouts = new ArrayList<>();

    GitContractSource(String name, ProjectContext project) {
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new ParleyException("\"" + name + "\" is not REVISION:FILE, since it has a control character.");
        }
        this.name = name;
        this.project = project;
        this.path = project.folder().resolve(FolderBundleFiles.parsePath(Text.after(name, ':')));
        Path existing = path.toAbsolutePath().normalize();
        while (!Files.isDirectory(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        this.gitFolder = existing;
        this.git = new GitObjectReader(existing, name);
    }

    public static boolean isRevisionAndFile(String name, ProjectContext project) {
        return REVISION_AND_FILE.matcher(name).matches() && !FileContractSource.exists(name, project);
    }

    @Override
    public boolean isManifest() {
        return new FileContractSource(Text.after(name, ':'), project).isManifest();
    }

    @Override
    public SpecDocuments specFiles() {
        String tree = git.requireTree(revision());
        GitSpecCheckout checkout = new GitSpecCheckout(name, project);
        checkouts.add(checkout);
        Path copy =
                checkout.copy(path.toAbsolutePath().normalize(), file -> git.file(tree, gitFolder.relativize(file)));
        if (!Files.exists(copy)) {
            throw new ParleyException("The revision \"" + revision() + "\" has no file " + Text.after(name, ':')
                    + ". Give its path relative to the working directory.");
        }
        return SpecDocuments.read(new SpecFileLocation(SpecFileLocation.of(copy).uri(), name), project);
    }

    @Override
    public BundleFiles manifestFiles() {
        BundleFiles files = new GitBundleFiles(git, revision(), git.requireTree(revision()), gitFolder, path);
        if (files.read(files.manifestPath()).isEmpty()) {
            throw new ParleyException("There is no manifest " + files.displayName(files.manifestPath())
                    + ". Give its path relative to the working directory.");
        }
        return files;
    }

    @Override
    public void close() {
        git.close();
        checkouts.forEach(GitSpecCheckout::close);
    }

    private String revision() {
        return Text.before(name, ':');
    }
}
