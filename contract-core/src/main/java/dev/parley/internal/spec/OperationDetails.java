package dev.parley.internal.spec;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.spec.Endpoint.Declaration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An operation's parameters, request body, security requirements and responses, read from Swagger or OpenAPI 3. */
record OperationDetails(
        List<Parameter> parameters,
        Optional<DeclaredRequestBody> requestBody,
        List<List<SecurityScheme>> security,
        boolean hasAuthorizationParameter,
        List<DeclaredResponse> responses) {
    /** OpenAPI 3's Parameter Object says that a header parameter with one of these names is ignored. */
    private static final Set<String> RESERVED_HEADERS = Set.of("accept", "content-type", "authorization");

    static OperationDetails read(OpenApiSpec spec, Declaration declared) {
        List<SpecNode> listed = listedParameters(declared);
        DeclaredContentReader reader = new DeclaredContentReader(spec, declared.node());
        return new OperationDetails(
                readParameters(spec, declared, listed),
                reader.requestBody(listed),
                readSecurity(spec, declared.security()),
                listed.stream().anyMatch(parameter -> parameter.text("name").equalsIgnoreCase("Authorization")),
                readResponses(declared.node(), reader));
    }

    /** The path item's parameters, overridden by the operation's own. */
    private static List<SpecNode> listedParameters(Declaration declared) {
        Map<String, SpecNode> byKey = new LinkedHashMap<>();
        for (SpecNode list :
                List.of(declared.pathItemField("parameters"), declared.node().get("parameters"))) {
            boolean isPresent = list.exists() && !list.value().isNull();
            if (isPresent && !list.resolved().value().isArray()) {
                throw list.error("\"parameters\" must be a list. Start each one with a dash.");
            }
            for (SpecNode entry : list.resolved().items()) {
                SpecNode parameter = entry.resolved();
                String name = parameter.text("name");
                String in = parameter.text("in");
                byKey.put(in + " " + (in.equals("header") ? name.toLowerCase(Locale.ROOT) : name), parameter);
            }
        }
        return List.copyOf(byKey.values());
    }

    private static List<Parameter> readParameters(OpenApiSpec spec, Declaration declared, List<SpecNode> listed) {
        Set<String> unmatched = new LinkedHashSet<>(PathTemplates.variables(declared.requestPath()));
        unmatched.remove("");
        List<Parameter> parameters = new ArrayList<>();
        for (SpecNode node : listed) {
            String in = node.text("in");
            String name = node.text("name");
            if (in.equals("path") && !unmatched.remove(name)) {
                node.warn("the path " + declared.path() + " has no {" + name + "}, so this parameter is not checked.");
            } else if (!isReadElsewhere(spec, in, name)) {
                parameters.add(Parameter.read(spec, node, name, ParameterLocation.of(node), MessageDirection.REQUEST));
            }
        }
        for (String name : unmatched) {
            SpecNode plain = declared.node().withValue(Json.object());
            parameters.add(Parameter.read(spec, plain, name, ParameterLocation.PATH, MessageDirection.REQUEST));
        }
        return List.copyOf(parameters);
    }

    private static boolean isReadElsewhere(OpenApiSpec spec, String in, String name) {
        if (spec.isSwagger()) {
            return in.equals("body") || in.equals("formData");
        }
        return in.equals("header") && RESERVED_HEADERS.contains(name.toLowerCase(Locale.ROOT));
    }

    private static List<List<SecurityScheme>> readSecurity(OpenApiSpec spec, SpecNode security) {
        List<List<SecurityScheme>> requirements = new ArrayList<>();
        for (SpecNode requirement : security.items()) {
            List<SecurityScheme> schemes = new ArrayList<>();
            for (SpecNode required : requirement.members()) {
                SecurityScheme scheme = spec.securitySchemes().get(required.key());
                if (scheme == null) {
                    required.warn("no security scheme is named \"" + required.key() + "\", so it is not checked.");
                } else {
                    schemes.add(scheme);
                }
            }
            requirements.add(List.copyOf(schemes));
        }
        return List.copyOf(requirements);
    }

    private static List<DeclaredResponse> readResponses(SpecNode operation, DeclaredContentReader reader) {
        List<DeclaredResponse> responses = new ArrayList<>();
        for (SpecNode response : operation.get("responses").resolved().members()) {
            if (response.key().matches("[1-5](\\d\\d|XX|xx)|default")) {
                responses.add(new DeclaredResponse(response, reader));
            } else if (!response.key().startsWith("x-")) {
                response.warn("\"" + response.key()
                        + "\" is not a status, a range such as 4XX or default, so it is left out.");
            }
        }
        return List.copyOf(responses);
    }
}
