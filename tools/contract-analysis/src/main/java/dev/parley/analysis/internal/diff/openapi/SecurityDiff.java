package dev.parley.analysis.internal.diff.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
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
record SecurityDiff(ChangeReporter reporter, Endpoint old, Endpoint updated) {
    /** One scheme of a security requirement: what is sent, its scopes and its definition. */
    private record Credential(String key, String label, Set<String> scopes, SpecNode definition) {}

    /** Whether this parameter is a credential in every security alternative of the operation. */
    static boolean isRequiredCredential(Endpoint endpoint, Parameter parameter) {
        return !endpoint.security().isEmpty()
                && endpoint.security().stream()
                        .allMatch(alternative -> alternative.stream()
                                .anyMatch(scheme -> key(scheme).equals(key(parameter))));
    }

    void run() {
        List<List<Credential>> before = alternatives(old);
        List<List<Credential>> after = alternatives(updated);
        SpecNode source = updated.securityNode();
        String needed = after.stream().map(SecurityDiff::describe).collect(Collectors.joining(", or "));
        int reported = reporter.findings().size();
        for (List<Credential> alternative : before) {
            Optional<Set<String>> lost = after.stream()
                    .filter(other -> satisfies(old, alternative, other, true))
                    .map(other -> removedFlows(alternative, other))
                    .min(Comparator.comparing(Set::size));
            if (lost.isEmpty()) {
                boolean needsOnlyScopes = after.stream().anyMatch(other -> satisfies(old, alternative, other, false));
                reporter.report(
                        needsOnlyScopes ? SpecChangeCode.SCOPE_ADDED : SpecChangeCode.SECURITY_TIGHTENED,
                        "A call with " + describe(alternative) + " is now refused. It needs " + needed + ".",
                        source);
            } else if (!lost.get().isEmpty()) {
                reporter.report(
                        SpecChangeCode.OAUTH_FLOW_CHANGED,
                        "A token no longer comes from " + String.join(", ", lost.get()) + ".",
                        source);
            }
        }
        if (reporter.findings().size() == reported
                && after.stream()
                        .anyMatch(alternative ->
                                before.stream().noneMatch(other -> satisfies(updated, alternative, other, true)))) {
            reporter.reportHarmless(SpecChangeCode.SECURITY_LOOSENED, "It now takes " + needed + ".", source);
        }
    }

    private static boolean satisfies(
            Endpoint endpoint, List<Credential> available, List<Credential> needed, boolean withScopes) {
        return needed.stream().allMatch(credential -> {
            List<Credential> same = available.stream()
                    .filter(candidate -> candidate.key().equals(credential.key()))
                    .toList();
            boolean isSent = !same.isEmpty()
                    || endpoint.parameters().stream()
                            .anyMatch(parameter ->
                                    parameter.required() && key(parameter).equals(credential.key()));
            return isSent
                    && (!withScopes
                            || same.stream()
                                    .flatMap(candidate -> candidate.scopes().stream())
                                    .toList()
                                    .containsAll(credential.scopes()));
        });
    }

    private static Set<String> removedFlows(List<Credential> available, List<Credential> needed) {
        Set<String> offered = new HashSet<>();
        needed.forEach(credential -> offered.addAll(flows(credential.definition())));
        Set<String> lost = new TreeSet<>();
        available.forEach(credential -> lost.addAll(flows(credential.definition())));
        lost.removeIf(flow -> offered.isEmpty() || offered.contains(flow));
        return lost;
    }

    /** Returns each OAuth flow with its URLs, using the flow names of OpenAPI 3. */
    private static Set<String> flows(SpecNode scheme) {
        Set<String> flows = new TreeSet<>();
        for (SpecNode flow :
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

    private static List<List<Credential>> alternatives(Endpoint endpoint) {
        List<List<Credential>> alternatives = endpoint.securityNode().items().stream()
                .map(alternative -> alternative.members().stream()
                        .map(required -> credential(endpoint.spec(), required))
                        .toList())
                .toList();
        return alternatives.isEmpty() ? List.of(List.of()) : alternatives;
    }

    /** Returns the definition of the scheme that a requirement names, or the name if the scheme is not defined. */
    static JsonNode canonicalDefinition(SpecNode required) {
        SpecNode definition = definition(required);
        return Json.canonical(definition.exists() ? definition.value() : TextNode.valueOf(required.key()));
    }

    private static SpecNode definition(SpecNode required) {
        return SecurityScheme.definitions(required.specRoot())
                .get(required.key())
                .resolved();
    }

    /** A scheme that cannot be parsed is identified by its JSON text. */
    private static Credential credential(OpenApiSpec spec, SpecNode required) {
        SpecNode definition = definition(required);
        SecurityScheme scheme = spec.securitySchemes().get(required.key());
        Set<String> scopes = new TreeSet<>();
        required.value().forEach(scope -> scopes.add(scope.asText()));
        if (scheme == null) {
            return new Credential(Json.compact(canonicalDefinition(required)), required.key(), scopes, definition);
        }
        String label = scheme.key().isEmpty() ? "a client certificate" : scheme.toString();
        return new Credential(key(scheme), label, scopes, definition);
    }

    private static String describe(List<Credential> alternative) {
        return alternative.isEmpty()
                ? "no credentials"
                : alternative.stream()
                        .map(credential -> credential.label()
                                + (credential.scopes().isEmpty()
                                        ? ""
                                        : " (" + String.join(", ", credential.scopes()) + ")"))
                        .collect(Collectors.joining(" and "));
    }

    private static String key(SecurityScheme scheme) {
        return key(scheme.location(), scheme.key()) + " " + scheme.prefix().toLowerCase(Locale.ROOT);
    }

    private static String key(Parameter parameter) {
        return key(parameter.location(), parameter.name()) + " ";
    }

    private static String key(ParameterLocation location, String name) {
        return location + " " + (location == ParameterLocation.HEADER ? name.toLowerCase(Locale.ROOT) : name);
    }
}
