package dev.parley.cli.internal.diff;

import dev.parley.internal.document.Source;
import dev.parley.internal.spec.OpenApi;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** Opens the specs that the command line names. They stay readable until this is closed. */
final class SpecVersions implements AutoCloseable {
    private final List<GitRevision> revisions = new ArrayList<>();

    /** A file, a URL, or {@code REVISION:FILE}. */
    Spec open(String name) {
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
