package dev.parley.registry.internal.api;

import static dev.parley.registry.internal.access.AccessScope.APPROVE;
import static dev.parley.registry.internal.access.AccessScope.DEPLOY;
import static dev.parley.registry.internal.access.AccessScope.READ;
import static dev.parley.registry.internal.access.AccessScope.RECORD;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The route table of the REST API. {@code openapi.yaml} describes each route, and a test checks that the two agree. */
public final class RestApiRoutes {
    private static final String SERVICE = "/api/services/{service}";
    private static final String VERSION = SERVICE + "/versions/{version}";
    private static final String PAGING_PARAMETERS = "limit after ";

    private final RequestAuthenticator authenticator;

    private RestApiRoutes(RequestAuthenticator authenticator) {
        this.authenticator = authenticator;
    }

    public static List<HttpRoute> routes(RequestAuthenticator authenticator) {
        return new RestApiRoutes(authenticator).all();
    }

    private List<HttpRoute> all() {
        return List.of(
                readRoute("/api/openapi.json", "", call -> RegistryOpenApiSpec.tree()),
                readRoute("/api/services", PAGING_PARAMETERS, ServiceRoutes::list),
                readRoute(SERVICE, "", ServiceRoutes::get),
                readRoute(SERVICE + "/versions", PAGING_PARAMETERS, VersionRoutes::list),
                readRoute(VERSION, "", VersionRoutes::get),
                routeWithBody("PUT", VERSION, RECORD, PublishRoute::publish),
                readRoute(VERSION + "/spec", "", SpecRoutes::get),
                routeWithBody("POST", VERSION + "/validate", READ, SpecRoutes::validate),
                routeWithBody("POST", VERSION + "/generate", READ, SpecRoutes::generate),
                readRoute(
                        "/api/fixtures",
                        PAGING_PARAMETERS + "provider consumer operation status source run",
                        FixtureRoutes::list),
                routeWithBody("POST", "/api/fixtures", RECORD, FixtureRoutes::add),
                readRoute("/api/fixtures/{id}", "", FixtureRoutes::get),
                routeWithBody("PATCH", "/api/fixtures/{id}", APPROVE, FixtureReviewRoutes::update),
                routeWithBody("POST", "/api/decisions", APPROVE, FixtureReviewRoutes::decide),
                readRoute(
                        "/api/replay",
                        PAGING_PARAMETERS + "provider environment",
                        VerificationRoutes::listFixturesToReplay),
                readRoute("/api/results", PAGING_PARAMETERS + "provider version", VerificationRoutes::list),
                routeWithBody("POST", "/api/results", RECORD, VerificationRoutes::record),
                readRoute("/api/environments", PAGING_PARAMETERS, DeploymentRoutes::environments),
                routeWithBody("PUT", "/api/environments/{environment}", DEPLOY, DeploymentRoutes::addEnvironment),
                readRoute(
                        "/api/deployments", PAGING_PARAMETERS + "service environment live", DeploymentRoutes::history),
                routeWithBody("POST", "/api/deployments", DEPLOY, DeploymentRoutes::record),
                readRoute("/api/can-i-deploy", "service version environment", CompatibilityRoutes::canIDeploy),
                routeWithBody("POST", "/api/can-i-deploy", READ, CompatibilityRoutes::canIDeployAccepting),
                readRoute(
                        "/api/matrix",
                        PAGING_PARAMETERS + "provider consumer environment versions",
                        CompatibilityRoutes::matrix),
                readRoute("/api/diff", "service from to environment scope", CompatibilityRoutes::diff),
                routeWithBody("POST", "/api/diff", READ, CompatibilityRoutes::checkDiff));
    }

    /** @param parameters the allowed query parameters, separated by spaces */
    private HttpRoute readRoute(String path, String parameters, Function<RestApiCall, JsonNode> handler) {
        List<String> allowedParameters = parameters.isEmpty() ? List.of() : Text.split(parameters.strip(), " ");
        return new HttpRoute(
                "GET",
                path,
                authenticator,
                READ,
                request -> request.respond(handler.apply(RestApiCall.of(request, allowedParameters))));
    }

    private HttpRoute routeWithBody(String method, String path, AccessScope scope, Consumer<RestApiCall> action) {
        return new HttpRoute(
                method, path, authenticator, scope, request -> action.accept(RestApiCall.of(request, List.of())));
    }
}
