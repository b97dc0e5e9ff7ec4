package dev.parley.tasks.internal.deploy;

import dev.parley.internal.version.deployment.DeploymentEvent;
import java.util.Optional;

/**
 * The start or end of a deployment or release. A deployment replaces the one before it. A release stays live until it is retired.
 *
 * @param version by default {@code parley.version}, but only for a start: in a pipeline, that is the new version. An undeployment needs none.
 * @param environment by default, {@code parley.environment}
 * @param by by default, the user's name. A registry records the key's owner instead.
 */
public record RecordDeploymentRequest(
        DeploymentEvent.Action action,
        String service,
        Optional<String> version,
        Optional<String> environment,
        Optional<String> by) {
    public static RecordDeploymentRequest of(
            DeploymentEvent.Action action, String service, String version, String environment, String by) {
        return new RecordDeploymentRequest(
                action, service, Optional.of(version), Optional.of(environment), Optional.of(by));
    }
}
