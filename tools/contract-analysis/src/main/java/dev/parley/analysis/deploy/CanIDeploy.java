package dev.parley.analysis.deploy;

import dev.parley.analysis.internal.deploy.Question;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.FolderStore;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Asks whether published versions can go to an environment. Immutable.
 *
 * <pre>{@code
 * Decision decision = CanIDeploy.to("production").with("castle-client", "1.4.0").ask();
 * decision.reasons().forEach(reason -> System.out.println(reason.message() + " " + reason.next()));
 * }</pre>
 *
 * <p>It fails closed: a service, version or environment that the store has never heard of, and a store that cannot be
 * read whole, give a {@link dev.parley.ParleyException}.
 */
public final class CanIDeploy {
    private final Question question;

    private CanIDeploy(Question question) {
        this.question = question;
    }

    public static CanIDeploy to(String environment) {
        return new CanIDeploy(Question.about(environment));
    }

    /** A copy with one more version. Several are judged as if they arrived at the same moment. */
    public CanIDeploy with(String service, String version) {
        return new CanIDeploy(question.with(service, version));
    }

    /** A copy that keeps asking for this long while only a result, an approval or a provider is missing. */
    public CanIDeploy waitingUpTo(Duration patience) {
        return new CanIDeploy(question.waitingUpTo(patience));
    }

    /** Asks the store that {@code parley.store} names, else {@code contracts} at the root of the build. */
    public Decision ask() {
        return question.ask(StoreFactory.open(ProjectContext.ofProcess()), ProjectContext.ofProcess());
    }

    /** Asks the store at this folder or registry URL. A registry's key is {@code parley.token}. */
    public Decision ask(String store) {
        ProjectContext settings = ProjectContext.ofProcess().with(Setting.STORE, store);
        return question.ask(StoreFactory.open(settings), settings);
    }

    /** Asks the store in this folder. */
    public Decision ask(Path folder) {
        return question.ask(new FolderStore(folder), ProjectContext.ofProcess());
    }
}
