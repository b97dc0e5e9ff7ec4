package dev.parley.registry.internal.api;

import static dev.parley.registry.internal.access.Scope.APPROVE;
import static dev.parley.registry.internal.access.Scope.DEPLOY;
import static dev.parley.registry.internal.access.Scope.READ;
import static dev.parley.registry.internal.access.Scope.RECORD;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Route;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The route table of the REST API. {@code openapi.yaml} describes each route, and a test checks that the two agree. */
public final class Api {
    private static final String SERVICE = "/api/services/{service}";
    private static final String VERSION = SERVICE + "/versions/{version}";
    private static final String PAGED = "limit after ";

    private final Door door;

    private Api(Door door) {
        this.door = door;
    }

    public static List<Route> routes(Door door) {
        return new Api(door).all();
    }

    private List<Route> all() {
        return List.of(
                read("/api/openapi.json", "", asked -> OwnSpec.tree()),
                read("/api/services", PAGED, ServiceRoutes::list),
                read(SERVICE, "", ServiceRoutes::get),
                read(SERVICE + "/versions", PAGED, VersionRoutes::list),
                read(VERSION, "", VersionRoutes::get),
                send("PUT", VERSION, RECORD, PublishRoute::publish),
                read(VERSION + "/spec", "", SpecRoutes::get),
                send("POST", VERSION + "/validate", READ, SpecRoutes::validate),
                send("POST", VERSION + "/generate", READ, SpecRoutes::generate),
                read("/api/fixtures", PAGED + "provider consumer operation status source run", FixtureRoutes::list),
                send("POST", "/api/fixtures", RECORD, FixtureRoutes::add),
                read("/api/fixtures/{id}", "", FixtureRoutes::get),
                send("PATCH", "/api/fixtures/{id}", APPROVE, ReviewRoutes::update),
                send("POST", "/api/decisions", APPROVE, ReviewRoutes::decide),
                read("/api/replay", PAGED + "provider environment", ResultRoutes::replay),
                read("/api/results", PAGED + "provider version", ResultRoutes::list),
                send("POST", "/api/results", RECORD, ResultRoutes::record),
                read("/api/environments", PAGED, DeploymentRoutes::environments),
                send("PUT", "/api/environments/{environment}", DEPLOY, DeploymentRoutes::addEnvironment),
                read("/api/deployments", PAGED + "service environment live", DeploymentRoutes::history),
                send("POST", "/api/deployments", DEPLOY, DeploymentRoutes::record),
                read("/api/can-i-deploy", "service version environment", QuestionRoutes::canIDeploy),
                read("/api/matrix", PAGED + "provider consumer environment versions", QuestionRoutes::matrix),
                read("/api/diff", "service from to environment", QuestionRoutes::diff));
    }

    /** @param parameters the allowed query parameters, separated by spaces */
    private Route read(String path, String parameters, Function<Asked, JsonNode> answer) {
        List<String> known = parameters.isEmpty() ? List.of() : Text.split(parameters.strip(), " ");
        return new Route("GET", path, door, READ, visit -> visit.reply(answer.apply(Asked.of(visit, known))));
    }

    private Route send(String method, String path, Scope scope, Consumer<Asked> action) {
        return new Route(method, path, door, scope, visit -> action.accept(Asked.of(visit, List.of())));
    }
}
