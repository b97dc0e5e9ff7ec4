package dev.parley.tasks.internal.deploy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.deployment.DeploymentEvent;
import java.util.List;
import java.util.Optional;

/**
 * What was recorded.
 *
 * @param isChanged false if the same event was recorded before
 * @param ended the versions whose deployment or release this ended
 * @param live the service's versions that are live in the environment afterwards
 */
public record RecordDeploymentResult(
        DeploymentEvent.Action action,
        String service,
        Optional<String> version,
        String environment,
        boolean isChanged,
        List<String> ended,
        List<String> live,
        List<String> warnings) {
    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("service", service)
                .put("environment", environment)
                .put("changed", isChanged);
        ended.forEach(json.putArray("ended")::add);
        live.forEach(json.putArray("live")::add);
        return json;
    }

    /** Such as "web 1.1 is deployed in production. That ends 1.0." */
    public String summary() {
        String state = switch (action) {
            case DEPLOYED -> " is deployed in ";
            case RELEASED -> " is released in ";
            case UNDEPLOYED -> " is no longer deployed in ";
            case RETIRED -> " is retired from ";
        };
        boolean endsOthers = !ended.isEmpty() && !ended.equals(version.stream().toList());
        return Text.oneLine(service
                + version.map(name -> " " + name).orElse("")
                + state
                + environment
                + (isChanged ? "." : ", as was already recorded.")
                + (endsOthers ? " That ends " + String.join(" and ", ended) + "." : ""));
    }
}
