package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Selection;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Rollout;
import dev.parley.internal.version.VersionJson;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Members;
import java.util.Locale;
import java.util.Optional;

/** The routes that list and add environments, and list and record deployments and releases. */
final class DeploymentRoutes {
    private DeploymentRoutes() {}

    static JsonNode environments(Asked asked) {
        Names names = new Deployments(asked.store()).environments();
        return Pages.of(
                asked.visit(),
                Selection.of(names.service(), names.kind()),
                stored -> Optional.of(Json.object().put("name", names.name(stored))));
    }

    static void addEnvironment(Asked asked) {
        String name = asked.inPath("environment");
        boolean isNew = new Deployments(asked.store()).addEnvironment(name);
        asked.visit().reply(isNew ? 201 : 200, Json.object().put("name", name));
    }

    static JsonNode history(Asked asked) {
        Optional<Boolean> isLive = asked.oneOf("live", "true", "false").map(Boolean::valueOf);
        Selection selection = new Selection(
                asked.optional("service").map(asked.known()::service).orElse(null),
                "deployments",
                asked.environment().orElse(null),
                isLive.orElse(false) ? "live" : "");
        return Pages.of(
                asked.visit(),
                selection,
                stored -> Optional.of(VersionJson.ofEvent(stored, asked.store()))
                        .filter(event -> isLive.isEmpty()
                                || isLive.get() == event.path("live").asBoolean()));
    }

    static void record(Asked asked) {
        Members body = asked.body("action", "service", "version", "environment");
        String word = Members.oneOf("action", body.name("action"), "deployed", "released", "undeployed", "retired");
        Event.Action action = Event.Action.valueOf(word.toUpperCase(Locale.ROOT));
        Rollout rollout = new Rollout(
                asked.store(),
                body.name("service"),
                body.name("environment"),
                asked.visit().caller().owner());
        String version = body.name("version");
        asked.visit().caller().require(Scope.DEPLOY, rollout.service());
        asked.known().version(rollout.service(), version);
        if (!action.makesLive()) {
            asked.known().environment(rollout.environment());
        }
        Rollout.Outcome outcome = switch (action) {
            case DEPLOYED -> rollout.deploy(version);
            case RELEASED -> rollout.release(version);
            case UNDEPLOYED -> rollout.undeploy(Optional.of(version));
            case RETIRED -> rollout.retire(version);
        };
        asked.visit().reply(VersionJson.of(rollout, outcome));
    }
}
