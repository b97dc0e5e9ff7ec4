package dev.parley.cli.internal.diff;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;

/** Loads the specs named by {@code parley diff} arguments. They stay readable until this loader is closed. */
final class SpecArgumentLoader implements AutoCloseable {
    private final List<GitSpecCheckout> checkouts = new CopyOnWriteArrayList<>();
    private final ProjectContext project;

    SpecArgumentLoader(ProjectContext project) {
        this.project = project;
    }

    /**
     * Loads both in parallel, because parsing takes much of a large diff's time. If both fail, the first one's error is
     * reported.
     */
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
            // Wait for the second spec, so that its checkout exists when this loader is closed.
            other.exceptionally(reported -> null).join();
        }
    }

    /** Accepts a file, a URL, {@code REVISION:FILE} or {@code SERVICE@VERSION}. */
    private Spec open(String name) {
        Optional<OpenApiSpec> published = PublishedVersionResolver.findSpec(name, project);
        if (published.isPresent()) {
            return published.get();
        }
        if (GitSpecCheckout.isRevisionAndFile(name)) {
            GitSpecCheckout checkout = new GitSpecCheckout(name, project);
            checkouts.add(checkout);
            return OpenApiSpec.read(checkout.copy(), project);
        }
        return OpenApiSpec.read(name, project);
    }

    @Override
    public void close() {
        checkouts.forEach(GitSpecCheckout::close);
    }
}
