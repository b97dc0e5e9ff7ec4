package dev.parley.tasks.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.tasks.internal.RequestNames;
import java.util.List;
import java.util.Optional;

/** Decides whether published versions work with everything that is live in an environment. */
public final class CanIDeployTask {
    private CanIDeployTask() {}

    public static CanIDeployResult run(CanIDeployRequest request, ProjectContext project) {
        List<String> versions = request.versions();
        if (!versions.isEmpty() && versions.size() != request.services().size()) {
            throw new ParleyException("Give the option \"version\" once for each service, in the same order.");
        }
        String environment = RequestNames.orSetting(request.environment(), Setting.ENVIRONMENT, project);
        CanIDeployQuery query = CanIDeployQuery.forEnvironment(environment)
                .accepting(request.accepted())
                .waitingUpTo(request.timeout());
        for (int i = 0; i < request.services().size(); i++) {
            Optional<String> version = versions.isEmpty() ? Optional.empty() : Optional.of(versions.get(i));
            query = query.with(
                    RequestNames.validate("service", request.services().get(i)),
                    RequestNames.orSetting(version, Setting.VERSION, project));
        }
        return new CanIDeployResult(query.versions(), environment, query.run(StoreFactory.open(project), project));
    }
}
