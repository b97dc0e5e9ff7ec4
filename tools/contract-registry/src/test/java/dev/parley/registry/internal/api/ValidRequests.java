package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.spec.Operation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A valid request for each operation, so that a changed copy can be rejected only because of the change. */
final class ValidRequests {
    private final Map<String, Request> byOperation = new LinkedHashMap<>();
    private final String fixture;
    private final Request review;

    /** Adds to the registry all that they need. */
    ValidRequests(CastleRegistry castles) {
        JsonNode approved = castles.draft(1);
        JsonNode draft = castles.draft(2);
        fixture = draft.path("id").asText();
        review = Request.of("POST", "/review")
                .withBody(
                        "application/x-www-form-urlencoded",
                        "deed=approve&shown=castle-service/fixtures/getCastle/%s:%s:any"
                                .formatted(fixture, draft.path("content").asText()));
        castles.expect(200, CastleRegistry.decision("approved", approved));
        castles.expect(200, CastleRegistry.result("1.4.0", approved, true));
        castles.expect(201, "PUT", "/api/services/castle-client/versions/1", "{}");
        castles.deploy("deployed", "castle-client", "1");
        castles.expect(
                201,
                CastleRegistry.publication(
                        "castle-service",
                        "2.0.0",
                        CastleRegistry.SPEC.replace("name: {type: string}", "name: {type: integer}"),
                        ""));
        String key = castles.expect(201, "POST", "/api/keys", "{'owner': 'leaver', 'scopes': ['read']}")
                .path("id")
                .asText();
        String webhook =
                "{'url': '%s', 'secret': '0123456789abcdef', 'events': ['breaking-version'], 'services': ['inn-service']}"
                        .formatted(castles.receiverUrl());
        castles.expect(200, "PUT", "/api/webhooks/chat", webhook);
        castles.expect(200, "PUT", "/api/webhooks/old", webhook);

        add(CastleRegistry.publication(
                "castle-service",
                "1.5.0",
                CastleRegistry.SPEC,
                ",'labels':{'team':'castles'},'force':false,'refuseBreaking':true,'consumers':[]"));
        add(CastleRegistry.exchange(3, "castle-client", "second"));
        add(CastleRegistry.decision("approved", draft));
        add(CastleRegistry.result("2.0.0", approved, false));
        add(CastleRegistry.deployment("released", "castle-service", "2.0.0"));
        add("POST", CastleRegistry.VERSION + "/validate", """
                {'operation': 'getCastle', 'request': {'method': 'GET', 'target': '/castles/x', 'headers': {'Accept': '*/*'}},
                 'response': {'status': 200, 'headers': {'Content-Type': 'application/json'}, 'base64': 'e30='}}""");
        add("POST", CastleRegistry.VERSION + "/generate", """
                {'operation': 'getCastle', 'only': 'response', 'status': 200, 'mediaType': 'application/json', 'seed': 7,
                 'minimal': true, 'examples': false}""");
        add("PATCH", "/api/fixtures/" + fixture, "{'priority': 5, 'notes': 'Seen.', 'environments': ['production']}");
        add("POST", "/api/diff", """
                {'service': 'castle-service', 'from': '1.4.0', 'to': '2.0.0', 'environment': 'production', 'scope': 'both',
                 'failOn': 'breaking', 'checkVersion': true, 'accepted': []}""");
        add(
                "POST",
                "/api/can-i-deploy",
                "{'versions': [{'service': 'castle-service', 'version': '2.0.0'}], 'environment': 'production', 'accepted': []}");
        add("PUT", "/api/environments/staging", "");
        add("POST", "/api/changes", """
                {'id': 'a-first-change', 'restore': false, 'reads': [{'path': 'a/b/c/d', 'digest': null}],
                 'lists': [{'kind': 'nothing', 'service': 'a', 'digest': '%s'}],
                 'writes': [{'path': 'castle-service/previews/getCastle/one', 'document': {'formatVersion': 1}}]}""".formatted(ConditionalChangeSet.digest(Map.of())));
        add(
                "POST",
                "/api/keys",
                "{'owner': 'ci', 'scopes': ['record'], 'services': ['castle-client'], 'token': 'parley_%s'}"
                        .formatted("0".repeat(48)));
        add("DELETE", "/api/keys/" + key, "");
        add("PUT", "/api/webhooks/new", webhook);
        add("DELETE", "/api/webhooks/old", "");
        add("POST", "/api/webhooks/chat/pings", "{'id': 'a-first-ping'}");
        add("POST", "/api/webhooks/chat/retries", "");
        addReads();
    }

    private void addReads() {
        """
        /api/services?limit=5&after=
        /api/services/castle-service
        /api/services/castle-service/versions?limit=5&after=
        /api/services/castle-service/versions/1.4.0
        /api/services/castle-service/versions/1.4.0/spec
        /api/fixtures/FIXTURE
        /api/fixtures?provider=castle-service&consumer=castle-client&operation=getCastle&status=approved&source=manual&run=first&limit=5&after=
        /api/replay?provider=castle-service&environment=production&limit=5&after=
        /api/results?provider=castle-service&version=1.4.0&limit=5&after=
        /api/environments?limit=5&after=
        /api/deployments?service=castle-service&environment=production&live=true&limit=5&after=
        /api/can-i-deploy?service=castle-service&version=2.0.0&environment=production
        /api/matrix?provider=castle-service&consumer=castle-client&environment=production&versions=2&limit=5&after=
        /api/diff?service=castle-service&from=1.4.0&to=2.0.0&environment=production&scope=both
        /api/me
        /api/documents?kind=fixtures&service=castle-service&group=getCastle&prefix=&status=approved&consumer=castle-client&order=newest&limit=5&after=
        /api/documents/castle-service
        /api/documents/_all/environments/names/production
        /api/keys?limit=5&after=
        /api/audit?service=castle-service&limit=5&after=
        /api/webhooks?limit=5&after=
        /api/webhooks/chat/deliveries?limit=5&after=
        /api/openapi.json
        /health
        /ready
        /metrics
        """.replace("FIXTURE", fixture).lines().forEach(target -> add("GET", target, ""));
    }

    /** By method and path. */
    Map<String, Request> byOperation() {
        return byOperation;
    }

    /** What only this registry knows of an operation's request: its path's variables, and its body's members. */
    Map<String, Object> valuesOf(Operation operation) {
        Request request = byOperation.get(operation.toString());
        Map<String, Object> values =
                new HashMap<>(request.hasBody() ? JavaJsonConverter.toMap(Json.parse(request.body())) : Map.of());
        List<String> template = Text.split(operation.path(), "/");
        for (int i = 0; i < template.size(); i++) {
            if (template.get(i).startsWith("{")) {
                values.put(
                        template.get(i).replaceAll("[{}]", ""),
                        Text.split(request.path(), "/").get(i));
            }
        }
        return values;
    }

    /** The dashboard's routes are not in the OpenAPI file. Theirs are made from their paths. */
    Request of(HttpRoute route) {
        if (route.path().equals(review.path())) {
            return review;
        }
        Map<String, String> values =
                Map.of("id", fixture, "version", "1.4.0", "environment", "production", "operation", "getCastle");
        String path = Pattern.compile("[{<](\\w+)[}>]|\\*")
                .matcher(route.path())
                .replaceAll(found -> values.getOrDefault(String.valueOf(found.group(1)), "castle-service"));
        return byOperation.getOrDefault(nameOf(route), Request.of(route.method(), path));
    }

    static String nameOf(HttpRoute route) {
        return route.method() + " " + route.path();
    }

    private void add(String method, String target, String body) {
        add(ValidatingApiClient.request(method, target, body));
    }

    private void add(Request request) {
        byOperation.put(
                ValidatingApiClient.VALIDATOR
                        .validate(request)
                        .operation()
                        .orElseThrow()
                        .toString(),
                request);
    }
}
