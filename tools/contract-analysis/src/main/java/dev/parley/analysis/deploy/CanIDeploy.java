package dev.parley.analysis.deploy;

import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.folder.FolderStore;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks whether published versions can be deployed to an environment. Immutable.
 *
 * <pre>{@code
 * Decision decision = CanIDeploy.to("production").with("castle-client", "1.4.0").ask();
 * decision.reasons().forEach(reason -> System.out.println(reason.message() + " " + reason.next()));
 * }</pre>
 *
 * <p>It fails closed: it throws a {@link dev.parley.ParleyException} if the store does not know a service, version or
 * environment, or if any part of the store cannot be read.
 */
public final class CanIDeploy {
    private final CanIDeployQuery query;
    private final List<Path> acceptedFiles;

    private CanIDeploy(CanIDeployQuery query, List<Path> acceptedFiles) {
        this.query = query;
        this.acceptedFiles = acceptedFiles;
    }

    public static CanIDeploy to(String environment) {
        return new CanIDeploy(CanIDeployQuery.forEnvironment(environment), List.of());
    }

    /** Returns a copy that also checks this version. Several versions are checked as if deployed together. */
    public CanIDeploy with(String service, String version) {
        return new CanIDeploy(query.with(service, version), acceptedFiles);
    }

    /** Returns a copy that retries for up to this time while only a result, an approval or a provider is missing. */
    public CanIDeploy waitingUpTo(Duration timeout) {
        return new CanIDeploy(query.waitingUpTo(timeout), acceptedFiles);
    }

    /** Returns a copy that also accepts the changes in this file, as {@code --accepted} does. {@code ask} reads it. */
    public CanIDeploy accepting(Path file) {
        return new CanIDeploy(
                query, Stream.concat(acceptedFiles.stream(), Stream.of(file)).toList());
    }

    /** Checks against the store set by {@code parley.store}: by default, {@code contracts} at the build's root. */
    public Decision ask() {
        return askIn(ProjectContext.ofProcess());
    }

    /** Checks against the store at this folder or registry URL. A registry's API key is {@code parley.token}. */
    public Decision ask(String store) {
        return askIn(ProjectContext.ofProcess().with(Setting.STORE, store));
    }

    /** Checks against the store in this folder. */
    public Decision ask(Path folder) {
        return askIn(ProjectContext.ofProcess().withStore(new FolderStore(folder)));
    }

    private Decision askIn(ProjectContext project) {
        CanIDeployQuery accepting = query;
        for (Path file : acceptedFiles) {
            accepting = accepting.accepting(AcceptedChanges.read(file, project.today()));
        }
        return accepting.run(StoreFactory.open(project), project);
    }
}
