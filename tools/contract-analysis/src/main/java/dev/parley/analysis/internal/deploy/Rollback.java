package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Verdict;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Audit;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Versions;
import java.util.List;
import java.util.Optional;

/** Finds the version to roll back to. */
public final class Rollback {
    private Rollback() {}

    /**
     * Returns the most recent version that was deployed to the environment, is no longer deployed, and gets a
     * {@code yes} from can-i-deploy today.
     */
    public static Optional<String> lastSafe(Store store, String service, String environment, ProjectContext settings) {
        new Audit(store).run();
        Deployments deployments = new Deployments(store);
        List<String> current = deployed(deployments.live(service, environment));
        return deployed(deployments.history(service, environment)).stream()
                .filter(version -> !current.contains(version))
                // Retention deletes old versions but keeps their deployment history.
                .filter(version -> new Versions(store).find(service, version).isPresent())
                .filter(version -> Question.about(environment)
                                .with(service, version)
                                .answer(store, settings)
                                .verdict()
                        == Verdict.YES)
                .findFirst();
    }

    private static List<String> deployed(List<Event> events) {
        return events.stream()
                .filter(event -> event.action() == Event.Action.DEPLOYED)
                .map(Event::version)
                .distinct()
                .toList();
    }
}
