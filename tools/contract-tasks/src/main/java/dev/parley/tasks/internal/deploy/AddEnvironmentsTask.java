package dev.parley.tasks.internal.deploy;

import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.NameArgumentValidator;
import java.util.List;

/** Adds environments, so that can-i-deploy can be asked about them before anything is deployed there. */
public final class AddEnvironmentsTask {
    public record Request(List<String> names) {}

    private AddEnvironmentsTask() {}

    /** Returns those that the store did not have yet. */
    public static List<String> run(Request request, ProjectContext project) {
        List<String> names = request.names().stream()
                .map(name -> NameArgumentValidator.validate("environment", name))
                .toList();
        DeploymentRepository deployments = new DeploymentRepository(StoreFactory.open(project));
        return names.stream().filter(deployments::addEnvironment).toList();
    }
}
