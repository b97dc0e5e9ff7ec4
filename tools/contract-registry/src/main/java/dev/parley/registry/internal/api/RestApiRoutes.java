package dev.parley.registry.internal.api;

import static dev.parley.registry.internal.access.AccessScope.APPROVE;
import static dev.parley.registry.internal.access.AccessScope.DEPLOY;
import static dev.parley.registry.internal.access.AccessScope.READ;
import static dev.parley.registry.internal.access.AccessScope.RECORD;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.BundledResources;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import dev.parley.tasks.internal.VersionJson;
import java.util.List;
import java.util.function.Function;

/** The route table of the REST API. {@code openapi.yaml} describes each route, and a test checks that the two agree. */
public record RestApiRoutes(RequestAuthenticator auth) {
    static final String SPEC_RESOURCE = "dev/parley/registry/openapi.yaml";
    static final Lazy<JsonNode> SPEC = new Lazy<>(
            () -> Json.parseFile(BundledResources.bytes(RestApiRoutes.class, "/" + SPEC_RESOURCE), SPEC_RESOURCE));

    private static final String SERVICE = "/api/services/{service}";
    private static final String VERSION = SERVICE + "/versions/{version}";

    public List<HttpRoute> routes() {
        return List.of(
                get("/api/openapi.json", "", call -> SPEC.get()),
                list("/api/services", "", ServiceRoutes::list),
                get(SERVICE, "", ServiceRoutes::get),
                list(SERVICE + "/versions", "", ServiceRoutes::versions),
                get(VERSION, "", call -> VersionJson.of(call.version())),
                withBody("PUT", VERSION, RECORD, PublishRoute::publish),
                get(VERSION + "/spec", "", ServiceRoutes::spec),
                withBody("POST", VERSION + "/validate", READ, ServiceRoutes::validate),
                withBody("POST", VERSION + "/generate", READ, ServiceRoutes::generate),
                list("/api/fixtures", "provider consumer operation status source run", FixtureRoutes::list),
                withBody("POST", "/api/fixtures", RECORD, FixtureRoutes::add),
                get("/api/fixtures/{id}", "", FixtureRoutes::get),
                withBody("PATCH", "/api/fixtures/{id}", APPROVE, FixtureRoutes::update),
                withBody("POST", "/api/decisions", APPROVE, FixtureRoutes::decide),
                list("/api/replay", "provider environment", VerificationRoutes::listFixturesToReplay),
                list("/api/results", "provider version", VerificationRoutes::list),
                withBody("POST", "/api/results", RECORD, VerificationRoutes::record),
                list("/api/environments", "", DeploymentRoutes::environments),
                withBody("PUT", "/api/environments/{environment}", DEPLOY, DeploymentRoutes::addEnvironment),
                list("/api/deployments", "service environment live", DeploymentRoutes::history),
                withBody("POST", "/api/deployments", DEPLOY, DeploymentRoutes::record),
                get("/api/can-i-deploy", "service version environment", VerdictAndDiffRoutes::canIDeploy),
                withBody("POST", "/api/can-i-deploy", READ, VerdictAndDiffRoutes::canIDeployAccepting),
                list("/api/matrix", "provider consumer environment versions", VerdictAndDiffRoutes::matrix),
                get("/api/diff", "service from to environment scope", VerdictAndDiffRoutes::diff),
                withBody("POST", "/api/diff", READ, VerdictAndDiffRoutes::checkDiff));
    }

    /** The allowed query parameters are separated by spaces. */
    private HttpRoute get(String path, String parameters, Function<RestApiCall, JsonNode> action) {
        List<String> allowed = parameters.isEmpty() ? List.of() : Text.words(parameters.strip());
        return auth.json("GET", path, READ, request -> action.apply(RestApiCall.of(request, allowed)));
    }

    private HttpRoute list(String path, String filters, Function<RestApiCall, JsonNode> action) {
        return get(path, "limit after " + filters, action);
    }

    private HttpRoute withBody(String method, String path, AccessScope scope, Function<RestApiCall, JsonNode> action) {
        return auth.json(method, path, scope, request -> action.apply(RestApiCall.of(request, List.of())));
    }
}
