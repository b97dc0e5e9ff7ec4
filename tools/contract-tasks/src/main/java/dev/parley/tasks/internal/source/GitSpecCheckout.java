package dev.parley.tasks.internal.source;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.file.FolderListings;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Copies a spec and the files that it references from one git revision to a temporary folder. */
final class GitSpecCheckout implements AutoCloseable {
    private final String name;
    private final ProjectContext project;
    private final Path folder;

    GitSpecCheckout(String name, ProjectContext project) {
        this.name = name;
        this.project = project;
        try {
            this.folder = Files.createTempDirectory("parley-diff");
        } catch (IOException e) {
            throw new ParleyException("Cannot read " + name + " from git: " + e.getMessage() + ".", e);
        }
    }

    /** Returns the path of the spec's copy. {@code revision} returns the content of an absolute path. */
    Path copy(Path spec, Function<Path, Optional<byte[]>> revision) {
        Set<Path> seen = new HashSet<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(spec));
        while (!pending.isEmpty()) {
            Path next = pending.remove();
            Optional<byte[]> content = seen.add(next) ? revision.apply(next) : Optional.empty();
            if (content.isPresent()) {
                write(next, content.get());
                addReferencedFiles(next, content.get(), pending);
            }
        }
        return tempPathOf(spec);
    }

    @Override
    public void close() {
        try {
            FolderListings.deleteTree(folder);
        } catch (ParleyException e) {
            project.warn(String.valueOf(e.getMessage()));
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
