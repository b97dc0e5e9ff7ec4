package dev.parley.tasks.internal.deploy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.tasks.internal.NameArgumentValidator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether published versions work with everything that is live in an environment. */
public final class CanIDeployTask {
    /**
     * Versions that would be deployed at the same time.
     *
     * @param versions one for each service, in the same order; if empty, {@code parley.version} for all
     * @param environment by default, {@code parley.environment}
     * @param timeout how long to retry while only a result, an approval or a provider is missing
     */
    public record Request(
            List<String> services,
            List<String> versions,
            Optional<String> environment,
            AcceptedChanges accepted,
            Duration timeout) {
        /** One version, without waiting. */
        public static Request of(String service, String version, String environment, AcceptedChanges accepted) {
            return new Request(List.of(service), List.of(version), Optional.of(environment), accepted, Duration.ZERO);
        }
    }

    /** The decision for these versions, by service name, in an environment. */
    public record Result(Map<String, String> versions, String environment, Decision decision) {
        public ObjectNode toJson() {
            return DeployDecisionJson.of(decision);
        }
    }

    private CanIDeployTask() {}

    public static Result run(Request request, ProjectContext project) {
        List<String> versions = request.versions();
        if (!versions.isEmpty() && versions.size() != request.services().size()) {
            throw new ParleyException("Give the option \"version\" once for each service, in the same order.");
        }
        String environment = NameArgumentValidator.orSetting(request.environment(), Setting.ENVIRONMENT, project);
        CanIDeployQuery query = CanIDeployQuery.forEnvironment(environment)
                .accepting(request.accepted())
                .waitingUpTo(request.timeout());
        for (int i = 0; i < request.services().size(); i++) {
            Optional<String> version = versions.isEmpty() ? Optional.empty() : Optional.of(versions.get(i));
            query = query.with(
                    NameArgumentValidator.validate("service", request.services().get(i)),
                    NameArgumentValidator.orSetting(version, Setting.VERSION, project));
        }
        return new Result(query.versions(), environment, query.run(StoreFactory.open(project), project));
    }
}
