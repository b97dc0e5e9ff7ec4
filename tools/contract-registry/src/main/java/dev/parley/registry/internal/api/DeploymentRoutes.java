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
import dev.parley.tasks.internal.deploy.RecordDeploymentRequest;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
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
        String service = body.name("service");
        String environment = body.name("environment");
        String version = body.name("version");
        call.request().caller().require(AccessScope.DEPLOY, service);
        call.lookup().version(service, version);
        if (!action.makesLive()) {
            call.lookup().environment(environment);
        }
        RecordDeploymentRequest request = RecordDeploymentRequest.of(
                action, service, version, environment, call.request().caller().owner());
        call.request().respond(RecordDeploymentTask.run(request, call.project()).toJson());
    }
}
