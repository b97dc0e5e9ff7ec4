package dev.parley.tasks.internal.deploy;

import dev.parley.analysis.internal.diff.AcceptedChanges;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Versions that would be deployed at the same time.
 *
 * @param versions one for each service, in the same order; if empty, {@code parley.version} for all
 * @param environment by default, {@code parley.environment}
 * @param timeout how long to retry while only a result, an approval or a provider is missing
 */
public record CanIDeployRequest(
        List<String> services,
        List<String> versions,
        Optional<String> environment,
        AcceptedChanges accepted,
        Duration timeout) {
    /** One version, without waiting. */
    public static CanIDeployRequest of(String service, String version, String environment, AcceptedChanges accepted) {
        return new CanIDeployRequest(
                List.of(service), List.of(version), Optional.of(environment), accepted, Duration.ZERO);
    }
}
