package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentEvent.Action;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.PaginatedJsonBuilder;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.deploy.AddEnvironmentsTask;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import java.util.List;
import java.util.Optional;

/** The routes that list and add environments, and list and record deployments and releases. */
final class DeploymentRoutes {
    private DeploymentRoutes() {}

    static JsonNode environments(RestApiCall call) {
        StoredNameSet names = new DeploymentRepository(call.store()).environments();
        return PaginatedJsonBuilder.ofNames(
                call.request(), names, name -> Json.object().put("name", name));
    }

    static JsonNode addEnvironment(RestApiCall call) {
        String name = call.path("environment");
        List<String> added = AddEnvironmentsTask.run(new AddEnvironmentsTask.Request(List.of(name)), call.project());
        return call.created(!added.isEmpty(), Json.object().put("name", name));
    }

    static JsonNode history(RestApiCall call) {
        Optional<String> live = call.enumQuery("live", "true", "false");
        DocumentSelector selection = new DocumentSelector(
                call.query("service").map(call.lookup()::service).orElse(null),
                DocumentKind.DEPLOYMENTS,
                call.environment().orElse(null),
                live.equals(Optional.of("true")) ? DeploymentEvent.LIVE_PREFIX : "");
        return PaginatedJsonBuilder.ofDocuments(call.request(), selection, stored -> {
            ObjectNode event = VersionJson.ofEvent(stored, call.store());
            return Optional.of(event)
                    .filter(any -> live.map(event.path("live").asText()::equals).orElse(true));
        });
    }

    static JsonNode record(RestApiCall call) {
        JsonBodyReader body = call.body("action", "service", "version", "environment");
        Action action = body.choice("action", Action.class).orElseThrow(() -> body.missing("action"));
        String service = body.name("service");
        String environment = body.name("environment");
        String version = body.name("version");
        call.caller().require(AccessScope.DEPLOY, service);
        call.lookup().version(service, version);
        if (!action.makesLive()) {
            call.lookup().environment(environment);
        }
        RecordDeploymentTask.Request request = RecordDeploymentTask.Request.of(
                action, service, version, environment, call.caller().owner());
        return RecordDeploymentTask.run(request, call.project()).toJson();
    }
}
