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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares an operation's security. A credential is identified by where it is sent, not by its scheme's name. */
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
                SpecChangeCode code = needsOnlyScopes ? SpecChangeCode.SCOPE_ADDED : SpecChangeCode.SECURITY_TIGHTENED;
                String message = "A call with " + describe(alternative) + " is now refused. It needs " + needed + ".";
                reporter.report(code, message, source);
            } else if (!lost.get().isEmpty()) {
                String message = "A token no longer comes from " + String.join(", ", lost.get()) + ".";
                reporter.report(SpecChangeCode.OAUTH_FLOW_CHANGED, message, source);
            }
        }
        Predicate<List<Credential>> isNew =
                alternative -> before.stream().noneMatch(other -> satisfies(updated, alternative, other, true));
        if (reporter.findings().size() == reported && after.stream().anyMatch(isNew)) {
            reporter.reportHarmless(SpecChangeCode.SECURITY_LOOSENED, "It now takes " + needed + ".", source);
        }
    }

    private static boolean satisfies(
            Endpoint endpoint, List<Credential> given, List<Credential> needed, boolean withScopes) {
        Map<String, Set<String>> sent = new HashMap<>();
        given.forEach(
                one -> sent.computeIfAbsent(one.key, none -> new HashSet<>()).addAll(one.scopes));
        return needed.stream().allMatch(credential -> {
            boolean isSent = sent.containsKey(credential.key)
                    || endpoint.parameters().stream()
                            .filter(Parameter::required)
                            .anyMatch(parameter -> credential.key.equals(key(parameter)));
            Set<String> scopes = sent.getOrDefault(credential.key, Set.of());
            return isSent && (!withScopes || scopes.containsAll(credential.scopes));
        });
    }

    private static Set<String> removedFlows(List<Credential> given, List<Credential> needed) {
        Set<String> offered = new HashSet<>();
        needed.forEach(credential -> offered.addAll(flows(credential.definition())));
        Set<String> lost = new TreeSet<>();
        given.forEach(credential -> lost.addAll(flows(credential.definition())));
        lost.removeIf(flow -> offered.isEmpty() || offered.contains(flow));
        return lost;
    }

    /** Returns each OAuth flow with its URLs, using the flow names of OpenAPI 3. */
    private static Set<String> flows(SpecNode scheme) {
        Set<String> flows = new TreeSet<>();
        for (SpecNode flow :
                scheme.has("flow") ? List.of(scheme) : scheme.get("flows").members()) {
            String swaggerName = flow.text("flow").replace("application", "clientCredentials");
            String name = flow.has("flow") ? swaggerName.replace("accessCode", "authorizationCode") : flow.key();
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
        SpecNode schemes = SecurityScheme.definitions(required.specRoot());
        return schemes.get(required.key()).resolved();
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
        Stream<String> labels = alternative.stream()
                .map(one -> one.scopes.isEmpty() ? one.label : one.label + " (" + String.join(", ", one.scopes) + ")");
        return alternative.isEmpty() ? "no credentials" : labels.collect(Collectors.joining(" and "));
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
