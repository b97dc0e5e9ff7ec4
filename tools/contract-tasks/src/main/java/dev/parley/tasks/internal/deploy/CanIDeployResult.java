package dev.parley.tasks.internal.deploy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import java.util.Map;

/** The decision for these versions, by service name, in an environment. */
public record CanIDeployResult(Map<String, String> versions, String environment, Decision decision) {
    public ObjectNode toJson() {
        return DeployDecisionJson.of(decision);
    }
}
