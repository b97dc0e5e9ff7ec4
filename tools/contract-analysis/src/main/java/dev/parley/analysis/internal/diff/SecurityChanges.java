package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the security requirements of an operation. A credential is identified by where it is sent, not by its
 * scheme's name.
 */
final class SecurityChanges {
    /** One scheme of a security requirement: what is sent, its scopes and its definition. */
    private record Credential(String key, String label, Set<String> scopes, Node definition) {}

    private final Site site;
    private final Endpoint old;
    private final Endpoint now;

    SecurityChanges(Site site, Endpoint old, Endpoint now) {
        this.site = site;
        this.old = old;
        this.now = now;
    }

    /** Whether this parameter is a credential in every security alternative of the operation. */
    static boolean alwaysSends(Endpoint endpoint, Parameter parameter) {
        return !endpoint.security().isEmpty()
                && endpoint.security().stream()
                        .allMatch(way ->
                                way.stream().anyMatch(scheme -> key(scheme).equals(key(parameter))));
    }

    void find() {
        List<List<Credential>> before = ways(old);
        List<List<Credential>> after = ways(now);
        Node source = requirement(now);
        String needed = after.stream().map(SecurityChanges::describe).collect(Collectors.joining(", or "));
        int reported = site.findings().size();
        for (List<Credential> way : before) {
            Optional<Set<String>> lost = after.stream()
                    .filter(other -> meets(old, way, other, true))
                    .map(other -> flowsLost(way, other))
                    .min(Comparator.comparing(Set::size));
            if (lost.isPresent()) {
                if (!lost.get().isEmpty()) {
                    site.report(
                            Code.OAUTH_FLOW_CHANGED,
                            "A token no longer comes from " + String.join(", ", lost.get()) + ".",
                            source);
                }
            } else {
                Code code = after.stream().anyMatch(other -> meets(old, way, other, false))
                        ? Code.SCOPE_ADDED
                        : Code.SECURITY_TIGHTENED;
                site.report(code, "A call with " + describe(way) + " is now refused. It needs " + needed + ".", source);
            }
        }
        if (site.findings().size() == reported
                && after.stream().anyMatch(way -> before.stream().noneMatch(other -> meets(now, way, other, true)))) {
            site.note(Code.SECURITY_LOOSENED, "It now takes " + needed + ".", source);
        }
    }

    private static boolean meets(
            Endpoint endpoint, List<Credential> held, List<Credential> needed, boolean withScopes) {
        return needed.stream().allMatch(credential -> {
            List<Credential> same = held.stream()
                    .filter(own -> own.key().equals(credential.key()))
                    .toList();
            boolean isSent = !same.isEmpty()
                    || endpoint.parameters().stream()
                            .anyMatch(parameter ->
                                    parameter.required() && key(parameter).equals(credential.key()));
            return isSent
                    && (!withScopes
                            || same.stream()
                                    .flatMap(own -> own.scopes().stream())
                                    .toList()
                                    .containsAll(credential.scopes()));
        });
    }

    private static Set<String> flowsLost(List<Credential> held, List<Credential> needed) {
        Set<String> offered = new HashSet<>();
        needed.forEach(credential -> offered.addAll(flows(credential.definition())));
        Set<String> lost = new TreeSet<>();
        held.forEach(credential -> lost.addAll(flows(credential.definition())));
        lost.removeIf(flow -> offered.isEmpty() || offered.contains(flow));
        return lost;
    }

    /** Returns each OAuth flow with its URLs, using the flow names of OpenAPI 3. */
    private static Set<String> flows(Node scheme) {
        Set<String> flows = new TreeSet<>();
        for (Node flow :
                scheme.has("flow") ? List.of(scheme) : scheme.get("flows").members()) {
            String name = flow.has("flow")
                    ? flow.text("flow")
                            .replace("application", "clientCredentials")
                            .replace("accessCode", "authorizationCode")
                    : flow.key();
            Stream.of("authorizationUrl", "tokenUrl")
                    .filter(flow::has)
                    .forEach(url -> flows.add(name + " at " + flow.text(url)));
        }
        if (scheme.has("openIdConnectUrl")) {
            flows.add(scheme.text("openIdConnectUrl"));
        }
        return flows;
    }

    private static List<List<Credential>> ways(Endpoint endpoint) {
        List<List<Credential>> ways = requirement(endpoint).items().stream()
                .map(way -> way.members().stream()
                        .map(required -> credential(endpoint.spec(), required))
                        .toList())
                .toList();
        return ways.isEmpty() ? List.of(List.of()) : ways;
    }

    /** Returns the definition of the scheme that a requirement names, or the name if the scheme is not defined. */
    static JsonNode essence(Node required) {
        Node definition = definition(required);
        return Json.canonical(definition.exists() ? definition.value() : TextNode.valueOf(required.key()));
    }

    private static Node definition(Node required) {
        Node root = required.document().all().root();
        Node schemes = root.has("securityDefinitions")
                ? root.get("securityDefinitions")
                : root.get("components").get("securitySchemes");
        return schemes.get(required.key()).resolved();
    }

    /** A scheme that cannot be parsed is identified by its JSON text. */
    private static Credential credential(OpenApi spec, Node required) {
        Node definition = definition(required);
        SecurityScheme scheme = spec.securitySchemes().get(required.key());
        Set<String> scopes = new TreeSet<>();
        required.value().forEach(scope -> scopes.add(scope.asText()));
        return scheme == null
                ? new Credential(Json.compact(essence(required)), required.key(), scopes, definition)
                : new Credential(
                        key(scheme),
                        scheme.key().isEmpty() ? "a client certificate" : scheme.toString(),
                        scopes,
                        definition);
    }

    private static Node requirement(Endpoint endpoint) {
        return (endpoint.node().has("security")
                        ? endpoint.node()
                        : endpoint.spec().documents().root())
                .get("security");
    }

    private static String describe(List<Credential> way) {
        return way.isEmpty()
                ? "no credentials"
                : way.stream()
                        .map(credential -> credential.label()
                                + (credential.scopes().isEmpty()
                                        ? ""
                                        : " (" + String.join(", ", credential.scopes()) + ")"))
                        .collect(Collectors.joining(" and "));
    }

    private static String key(SecurityScheme scheme) {
        return key(scheme.place(), scheme.key()) + " " + scheme.prefix().toLowerCase(Locale.ROOT);
    }

    private static String key(Parameter parameter) {
        return key(parameter.place(), parameter.name()) + " ";
    }

    private static String key(Place place, String name) {
        return place + " " + (place == Place.HEADER ? name.toLowerCase(Locale.ROOT) : name);
    }
}
