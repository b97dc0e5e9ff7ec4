package dev.parley.tasks.internal.deploy;

import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.integrity.DocumentConsistencyCheck;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.List;
import java.util.Optional;

/** Finds the version to roll back to. */
public final class FindRollbackTask {
    public record Request(String service, String environment) {}

    private FindRollbackTask() {}

    /** The last deployed version that is no longer deployed there, and gets a {@code yes} from can-i-deploy today. */
    public static Optional<String> run(Request request, ProjectContext project) {
        Store store = StoreFactory.open(project);
        String service = request.service();
        String environment = request.environment();
        new DocumentConsistencyCheck(store).run();
        VersionRepository versions = new VersionRepository(store);
        DeploymentRepository deployments = new DeploymentRepository(store);
        CanIDeployQuery query = CanIDeployQuery.forEnvironment(environment);
        List<String> current = deployedVersions(deployments.liveEvents(service, environment));
        return deployedVersions(deployments.history(service, environment)).stream()
                .filter(version -> !current.contains(version))
                // Retention deletes old versions but keeps their deployment history.
                .filter(version -> versions.find(service, version).isPresent())
                .filter(version ->
                        query.with(service, version).evaluate(store, project).verdict() == Verdict.YES)
                .findFirst();
    }

    private static List<String> deployedVersions(List<DeploymentEvent> events) {
        return events.stream()
                .filter(event -> event.action() == DeploymentEvent.Action.DEPLOYED)
                .map(DeploymentEvent::version)
                .distinct()
                .toList();
    }
}
