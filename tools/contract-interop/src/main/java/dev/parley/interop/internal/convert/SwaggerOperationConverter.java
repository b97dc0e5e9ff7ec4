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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts Swagger's paths and operations. */
record SwaggerOperationConverter(SpecVersionConverter converter, SpecNode root, SwaggerBodyConverter bodies) {
    private static final String AUTHORIZATION = "Authorization";

    JsonNode convertPathItem(SpecNode given) {
        Map<String, SpecNode> fields = new LinkedHashMap<>();
        Stream.of(given.resolved(), given)
                .flatMap(item -> item.members().stream())
                .forEach(field -> fields.put(field.key(), field));
        fields.remove("$ref");
        List<SpecNode> shared = fields.containsKey("parameters")
                ? fields.get("parameters").resolved().items()
                : List.of();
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
        ObjectNode operation = converter.copyFields(
                given, Json.object(), field -> !field.matches("consumes|produces|schemes|parameters|responses"));
        if (given.has("schemes")
                && !SwaggerRootConverter.servers(root, given.get("schemes"))
                        .equals(SwaggerRootConverter.servers(root, root.get("schemes")))) {
            operation.set("servers", SwaggerRootConverter.servers(root, given.get("schemes")));
        }
        List<SpecNode> own = given.get("parameters").resolved().items();
        setParameters(operation, own);
        Map<String, SpecNode> effectiveParameters = new LinkedHashMap<>();
        Stream.concat(shared.stream(), own.stream())
                .forEach(entry -> effectiveParameters.put(keyOf(entry.resolved()), entry));
        String name = typeName(given.text("operationId").isBlank() ? location : given.text("operationId"));
        bodies.convertRequestBody(given, List.copyOf(effectiveParameters.values()), name)
                .ifPresent(body -> operation.set("requestBody", body));
        if (given.has("responses")) {
            operation.set(
                    "responses",
                    converter.convertEach(
                            given.get("responses"),
                            response -> response.key().startsWith("x-")
                                    ? converter.copyData(response)
                                    : bodies.convertResponse(given, response, name)));
        }
        SpecNode credential = effectiveParameters.get("header authorization");
        if (credential != null && credential.resolved().flag("required")) {
            requireAuthorization(operation, given);
        }
        return operation;
    }

    private static String keyOf(SpecNode parameter) {
        String location = parameter.text("in");
        return location + " "
                + (location.equals("header")
                        ? parameter.text("name").toLowerCase(Locale.ROOT)
                        : location.equals("body") ? "" : parameter.text("name"));
    }

    private void setParameters(ObjectNode owner, List<SpecNode> entries) {
        entries.stream()
                .filter(entry -> !SwaggerBodyConverter.isBody(entry.resolved()))
                .forEach(entry ->
                        owner.withArray("/parameters").add(converter.convert(entry, OpenApiObjectKind.PARAMETER)));
    }

    /** OpenAPI 3 ignores a parameter named Authorization, so each security requirement must require the header. */
    private void requireAuthorization(ObjectNode operation, SpecNode given) {
        JsonNode declared =
                (given.has("security") ? given : root).get("security").value();
        ArrayNode requirements = declared instanceof ArrayNode listed && !listed.isEmpty()
                ? listed.deepCopy()
                : Json.array().add(Json.object());
        for (JsonNode requirement : requirements) {
            if (requirement instanceof ObjectNode schemes
                    && schemes.properties().stream().noneMatch(scheme -> sendsAuthorization(scheme.getKey()))) {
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
