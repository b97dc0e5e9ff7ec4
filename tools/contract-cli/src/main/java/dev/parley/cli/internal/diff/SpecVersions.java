package dev.parley.cli.internal.diff;

import dev.parley.internal.document.Source;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;

/** Opens the specs that the command line names. They stay readable until this is closed. */
final class SpecVersions implements AutoCloseable {
    private final List<GitRevision> revisions = new CopyOnWriteArrayList<>();
    private final ProjectContext settings;

    SpecVersions(ProjectContext settings) {
        this.settings = settings;
    }

    /** At the same time, since parsing is much of a large diff. A fault in the first is the one that is reported. */
    List<Spec> openBoth(String first, String second) {
        CompletableFuture<Spec> other = CompletableFuture.supplyAsync(() -> open(second));
        try {
            return List.of(open(first), other.join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            // Its revision, too, must be there to be closed.
            other.exceptionally(reported -> null).join();
        }
    }

    /** A file, a URL, {@code REVISION:FILE}, or {@code SERVICE@VERSION}. */
    private Spec open(String name) {
        Optional<OpenApi> published = PublishedSpec.named(name, settings);
        if (published.isPresent()) {
            return published.get();
        }
        if (GitRevision.isNamedBy(name)) {
            GitRevision revision = new GitRevision(name);
            revisions.add(revision);
            return OpenApi.read(revision.copy());
        }
        return OpenApi.read(Source.find(name));
    }

    @Override
    public void close() {
        revisions.forEach(GitRevision::close);
    }
}
