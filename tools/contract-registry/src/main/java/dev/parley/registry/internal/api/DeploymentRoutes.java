package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.deploy.DeploymentRecorder;
import java.util.Locale;
import java.util.Optional;

/** The routes that list and add environments, and list and record deployments and releases. */
final class DeploymentRoutes {
    private DeploymentRoutes() {}

    static JsonNode environments(RestApiCall call) {
        StoredNameSet names = new DeploymentRepository(call.store()).environments();
        return ApiPagination.of(
                call.request(),
                DocumentSelector.of(names.service(), names.kind()),
                stored -> Optional.of(Json.object().put("name", names.readName(stored))));
    }

    static void addEnvironment(RestApiCall call) {
        String name = call.pathParameter("environment");
        boolean isNew = new DeploymentRepository(call.store()).addEnvironment(name);
        call.request().respond(isNew ? 201 : 200, Json.object().put("name", name));
    }

    static JsonNode history(RestApiCall call) {
        Optional<Boolean> isLive = call.enumQuery("live", "true", "false").map(Boolean::valueOf);
        DocumentSelector selection = new DocumentSelector(
                call.optionalQuery("service").map(call.lookup()::service).orElse(null),
                DocumentKind.DEPLOYMENTS,
                call.environment().orElse(null),
                isLive.orElse(false) ? "live" : "");
        return ApiPagination.of(
                call.request(),
                selection,
                stored -> Optional.of(VersionJson.ofEvent(stored, call.store()))
                        .filter(event -> isLive.isEmpty()
                                || isLive.get() == event.path("live").asBoolean()));
    }

    static void record(RestApiCall call) {
        JsonBodyReader body = call.body("action", "service", "version", "environment");
        String actionName = JsonBodyReader.requireOneOf(
                "action", body.name("action"), "deployed", "released", "undeployed", "retired");
        DeploymentEvent.Action action = DeploymentEvent.Action.valueOf(actionName.toUpperCase(Locale.ROOT));
        DeploymentRecorder deploymentRecorder = new DeploymentRecorder(
                call.store(),
                body.name("service"),
                body.name("environment"),
                call.request().caller().owner());
        String version = body.name("version");
        call.request().caller().require(AccessScope.DEPLOY, deploymentRecorder.service());
        call.lookup().version(deploymentRecorder.service(), version);
        if (!action.makesLive()) {
            call.lookup().environment(deploymentRecorder.environment());
        }
        DeploymentRecorder.Outcome outcome = switch (action) {
            case DEPLOYED -> deploymentRecorder.deploy(version);
            case RELEASED -> deploymentRecorder.release(version);
            case UNDEPLOYED -> deploymentRecorder.undeploy(Optional.of(version));
            case RETIRED -> deploymentRecorder.retire(version);
        };
        call.request().respond(VersionJson.of(deploymentRecorder, outcome));
    }
}
