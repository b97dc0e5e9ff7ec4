package dev.parley.cli.internal.diff;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies a spec and the files that it references from one git revision to a temporary folder. */
final class GitSpecCheckout implements AutoCloseable {
    /** Matches REVISION:FILE, but not a URL or a drive letter. */
    private static final Pattern REVISION_AND_FILE =
            Pattern.compile("(?s)(?!(?:https?|file|jar|classpath):|[A-Za-z]:[\\\\/])[^:]+:.+");

    private final ProjectContext project;
    private final String name;
    private final String revision;
    private final Path file;
    private final Path folder;
    private final Set<Path> seen = new HashSet<>();

    /** The file is relative to the working directory, and may no longer exist there. */
    GitSpecCheckout(String name, ProjectContext project) {
        this.project = project;
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new ParleyException("\"" + name + "\" is not REVISION:FILE, since it has a control character.");
        }
        this.name = name;
        this.revision = Text.before(name, ':');
        try {
            this.file = project.resolve(Text.after(name, ':')).toAbsolutePath().normalize();
            this.folder = Files.createTempDirectory("parley-diff");
        } catch (IOException | InvalidPathException e) {
            throw new ParleyException("Cannot read " + name + " from git: " + e.getMessage() + ".", e);
        }
    }

    static boolean isRevisionAndFile(String name) {
        return REVISION_AND_FILE.matcher(name).matches() && !new File(name).exists();
    }

    /** Returns the nearest existing folder at or above an absolute path. */
    static Path nearestExistingFolder(Path path) {
        Path existingFolder = path;
        while (!Files.isDirectory(existingFolder) && existingFolder.getParent() != null) {
            existingFolder = existingFolder.getParent();
        }
        return existingFolder;
    }

    SpecFileLocation copy() {
        Path existingFolder = nearestExistingFolder(file);
        try (GitObjectReader git = new GitObjectReader(existingFolder, name)) {
            String tree = git.requireTree(revision);
            Deque<Path> pending = new ArrayDeque<>(List.of(file));
            while (!pending.isEmpty()) {
                Path next = pending.remove();
                Optional<byte[]> content =
                        seen.add(next) ? git.file(tree, existingFolder.relativize(next)) : Optional.empty();
                if (content.isPresent()) {
                    write(next, content.get());
                    addReferencedFiles(next, content.get(), pending);
                }
            }
        }
        if (!Files.exists(tempPathOf(file))) {
            throw new ParleyException("The revision \"" + revision + "\" has no file " + Text.after(name, ':')
                    + ". Give its path relative to the working directory.");
        }
        return new SpecFileLocation(SpecFileLocation.of(tempPathOf(file)).uri(), name);
    }

    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            project.warn("cannot remove " + folder + ": " + e.getMessage());
        }
    }

    /** The copies keep the whole absolute path, so that references to parent folders work. */
    private Path tempPathOf(Path original) {
        return folder.resolve(requireNonNull(original.getRoot()).relativize(original));
    }

    private void write(Path original, byte[] content) {
        try {
            Files.createDirectories(requireNonNull(tempPathOf(original).getParent()));
            Files.write(tempPathOf(original), content);
        } catch (IOException e) {
            throw new ParleyException(
                    "Cannot copy " + name + " to " + folder + ": " + e.getMessage() + ". Free some disk space there.",
                    e);
        }
    }

    private static void addReferencedFiles(Path from, byte[] content, Deque<Path> pending) {
        JsonNode tree;
        try {
            tree = Json.parseFile(content, from.toString());
        } catch (ParleyException reportedOnLoading) {
            return;
        }
        List<JsonNode> references = new ArrayList<>(tree.findValues("$ref"));
        references.addAll(tree.findValues("$dynamicRef"));
        tree.findValues("discriminator").forEach(discriminator -> {
            discriminator.path("mapping").forEach(references::add);
            references.add(discriminator.path("defaultMapping"));
        });
        references.stream()
                .map(reference -> PercentEncoding.decode(Text.before(reference.asText(), '#')))
                .distinct()
                .filter(address -> address.matches("[^/:*?\"<>|\\p{Cntrl}][^:*?\"<>|\\p{Cntrl}]*"))
                .forEach(address -> pending.add(from.resolveSibling(address).normalize()));
    }
}
