package dev.parley.analysis.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.internal.json.Json;
import java.util.List;

/** Serializes a can-i-deploy decision for {@code --json} and the registry's API. Scripts depend on these keys. */
public final class DeployDecisionJson {
    private DeployDecisionJson() {}

    public static ObjectNode of(Decision decision) {
        ObjectNode json = Json.object().put("verdict", decision.verdict().toString());
        ArrayNode reasons = json.putArray("reasons");
        for (Reason reason : decision.reasons()) {
            ObjectNode reasonJson = reasons.addObject()
                    .put("code", reason.code())
                    .put("verdict", reason.verdict().toString())
                    .put("message", reason.message())
                    .put("next", reason.next());
            reason.details().forEach(reasonJson.putArray("details")::add);
        }
        json.set("pairs", of(decision.pairs()));
        decision.notes().forEach(json.putArray("notes")::add);
        return json;
    }

    public static ArrayNode of(List<Pair> pairs) {
        return Json.array().addAll(pairs.stream().map(DeployDecisionJson::of).toList());
    }

    public static ObjectNode of(Pair pair) {
        return Json.object()
                .put("consumer", pair.consumer())
                .put("consumerVersion", pair.consumerVersion())
                .put("provider", pair.provider())
                .put("providerVersion", pair.providerVersion().orElse(null))
                .put("fixtures", pair.fixtures())
                .put("passed", pair.passed())
                .put("verdict", pair.verdict().toString());
    }
}
