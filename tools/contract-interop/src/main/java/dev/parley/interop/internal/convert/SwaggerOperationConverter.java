package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts Swagger's paths and operations. */
record SwaggerOperationConverter(SpecVersionConverter converter, SpecNode root, SwaggerBodyConverter bodies) {
    private static final String AUTHORIZATION = "Authorization";

    JsonNode convertPathItem(SpecNode given) {
        Map<String, SpecNode> fields = new LinkedHashMap<>();
        given.resolved().members().forEach(field -> fields.put(field.key(), field));
        given.members().forEach(field -> fields.put(field.key(), field));
        fields.remove("$ref");
        List<SpecNode> shared = fields.getOrDefault("parameters", given.get("parameters"))
                .resolved()
                .items();
        ObjectNode item = Json.object();
        fields.forEach((name, field) -> {
            if (name.equals("parameters")) {
                setParameters(item, shared);
            } else if (OpenApiObjectKind.METHODS.contains(name)
                    && field.resolved().value().isObject()) {
                item.set(name, convertOperation(field.resolved(), name + given.key(), shared));
            } else {
                item.set(name, converter.copyData(field));
            }
        });
        return item;
    }

    private ObjectNode convertOperation(SpecNode given, String location, List<SpecNode> shared) {
        ObjectNode operation = converter.copyFieldsExcept(given, "consumes|produces|schemes|parameters|responses");
        ArrayNode servers = SwaggerRootConverter.servers(root, given.get("schemes"));
        if (given.has("schemes") && !servers.equals(SwaggerRootConverter.servers(root, root.get("schemes")))) {
            operation.set("servers", servers);
        }
        List<SpecNode> own = given.get("parameters").resolved().items();
        setParameters(operation, own);
        Map<String, SpecNode> effective = new LinkedHashMap<>();
        Stream.concat(shared.stream(), own.stream()).forEach(entry -> effective.put(keyOf(entry.resolved()), entry));
        String name = typeName(given.text("operationId").isBlank() ? location : given.text("operationId"));
        bodies.convertRequestBody(given, List.copyOf(effective.values()), name)
                .ifPresent(body -> operation.set("requestBody", body));
        if (given.has("responses")) {
            Function<SpecNode, JsonNode> conversion = response -> bodies.convertResponse(given, response, name);
            operation.set("responses", converter.convertEntries(given.get("responses"), conversion));
        }
        SpecNode credential = effective.get("header authorization");
        if (credential != null && credential.resolved().flag("required")) {
            requireAuthorization(operation, given);
        }
        return operation;
    }

    private static String keyOf(SpecNode parameter) {
        String location = parameter.text("in");
        String name = location.equals("body") ? "" : parameter.text("name");
        return location + " " + (location.equals("header") ? name.toLowerCase(Locale.ROOT) : name);
    }

    private void setParameters(ObjectNode owner, List<SpecNode> entries) {
        entries.stream()
                .filter(entry -> !SwaggerBodyConverter.isBody(entry.resolved()))
                .forEach(entry ->
                        owner.withArray("/parameters").add(converter.convert(entry, OpenApiObjectKind.PARAMETER)));
    }

    /** OpenAPI 3 ignores a parameter named Authorization, so each security requirement must require the header. */
    private void requireAuthorization(ObjectNode operation, SpecNode given) {
        JsonNode declared = (given.has("security") ? given : root).value().path("security");
        ArrayNode requirements = declared instanceof ArrayNode listed && !listed.isEmpty()
                ? listed.deepCopy()
                : Json.array().add(Json.object());
        for (JsonNode requirement : requirements) {
            if (requirement instanceof ObjectNode schemes
                    && Json.keys(schemes).stream().noneMatch(this::sendsAuthorization)) {
                ObjectNode apiKey =
                        Json.object().put("type", "apiKey").put("in", "header").put("name", AUTHORIZATION);
                ObjectNode reference = converter
                        .components()
                        .sharedReference(OpenApiObjectKind.SECURITY_SCHEME, AUTHORIZATION, AUTHORIZATION, () -> apiKey);
                schemes.putArray(reference.path("$ref").asText().replaceFirst(".*/", ""));
                operation.set("security", requirements);
            }
        }
    }

    private boolean sendsAuthorization(String name) {
        SpecNode scheme = root.get("securityDefinitions").get(name).resolved();
        return scheme.text("type").matches("basic|oauth2")
                || scheme.text("name").equalsIgnoreCase(AUTHORIZATION);
    }

    /** Returns a name such as {@code GetCastlesId}. */
    private static String typeName(String words) {
        return Pattern.compile("[A-Za-z0-9]+")
                .matcher(words)
                .results()
                .map(word -> Text.capitalize(word.group()))
                .collect(Collectors.joining());
    }
}
