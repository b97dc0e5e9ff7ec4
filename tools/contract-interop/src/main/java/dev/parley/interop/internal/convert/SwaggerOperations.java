package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts Swagger's paths and operations. */
record SwaggerOperations(Rewriter rewriter, Node root, SwaggerBodies bodies) {
    private static final String AUTHORIZATION = "Authorization";

    JsonNode pathItem(Node given) {
        Map<String, Node> fields = new LinkedHashMap<>();
        Stream.of(given.resolved(), given)
                .flatMap(item -> item.members().stream())
                .forEach(field -> fields.put(field.key(), field));
        fields.remove("$ref");
        List<Node> shared = fields.containsKey("parameters")
                ? fields.get("parameters").resolved().items()
                : List.of();
        ObjectNode item = Json.object();
        fields.forEach((name, field) -> {
            if (name.equals("parameters")) {
                setParameters(item, shared);
            } else if (Kind.METHODS.contains(name) && field.resolved().value().isObject()) {
                item.set(name, operation(field.resolved(), name + given.key(), shared));
            } else {
                item.set(name, rewriter.data(field));
            }
        });
        return item;
    }

    private ObjectNode operation(Node given, String place, List<Node> shared) {
        ObjectNode operation = rewriter.copy(
                given, Json.object(), field -> !field.matches("consumes|produces|schemes|parameters|responses"));
        if (given.has("schemes")
                && !SwaggerRoot.servers(root, given.get("schemes"))
                        .equals(SwaggerRoot.servers(root, root.get("schemes")))) {
            operation.set("servers", SwaggerRoot.servers(root, given.get("schemes")));
        }
        List<Node> own = given.get("parameters").resolved().items();
        setParameters(operation, own);
        Map<String, Node> inForce = new LinkedHashMap<>();
        Stream.concat(shared.stream(), own.stream()).forEach(entry -> inForce.put(keyOf(entry.resolved()), entry));
        String name = typeName(given.text("operationId").isBlank() ? place : given.text("operationId"));
        bodies.request(given, List.copyOf(inForce.values()), name)
                .ifPresent(body -> operation.set("requestBody", body));
        if (given.has("responses")) {
            operation.set(
                    "responses",
                    rewriter.each(
                            given.get("responses"),
                            response -> response.key().startsWith("x-")
                                    ? rewriter.data(response)
                                    : bodies.response(given, response, name)));
        }
        Node credential = inForce.get("header authorization");
        if (credential != null && credential.resolved().flag("required")) {
            requireAuthorization(operation, given);
        }
        return operation;
    }

    private static String keyOf(Node parameter) {
        String place = parameter.text("in");
        return place + " "
                + (place.equals("header")
                        ? parameter.text("name").toLowerCase(Locale.ROOT)
                        : place.equals("body") ? "" : parameter.text("name"));
    }

    private void setParameters(ObjectNode owner, List<Node> entries) {
        entries.stream()
                .filter(entry -> !SwaggerBodies.isBody(entry.resolved()))
                .forEach(entry -> owner.withArray("/parameters").add(rewriter.rewrite(entry, Kind.PARAMETER)));
    }

    /**
     * OpenAPI 3 ignores a parameter named Authorization, so every security requirement must require that header
     * instead.
     */
    private void requireAuthorization(ObjectNode operation, Node given) {
        JsonNode before = (given.has("security") ? given : root).get("security").value();
        ArrayNode ways = before instanceof ArrayNode listed && !listed.isEmpty()
                ? listed.deepCopy()
                : Json.array().add(Json.object());
        for (JsonNode way : ways) {
            if (way instanceof ObjectNode schemes
                    && schemes.properties().stream().noneMatch(scheme -> sendsAuthorization(scheme.getKey()))) {
                ObjectNode reference = rewriter.components()
                        .share(
                                Kind.SECURITY_SCHEME,
                                AUTHORIZATION,
                                AUTHORIZATION,
                                () -> Json.object()
                                        .put("type", "apiKey")
                                        .put("in", "header")
                                        .put("name", AUTHORIZATION));
                schemes.putArray(reference.path("$ref").asText().replaceFirst(".*/", ""));
                operation.set("security", ways);
            }
        }
    }

    private boolean sendsAuthorization(String name) {
        Node scheme = root.get("securityDefinitions").get(name).resolved();
        return scheme.text("type").matches("basic|oauth2")
                || scheme.text("name").equalsIgnoreCase(AUTHORIZATION);
    }

    /** Returns a name such as {@code GetCastlesId}. */
    private static String typeName(String words) {
        return Pattern.compile("[A-Za-z0-9]+")
                .matcher(words)
                .results()
                .map(word -> Character.toUpperCase(word.group().charAt(0))
                        + word.group().substring(1))
                .collect(Collectors.joining());
    }
}
