package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import java.util.Set;

/** Converts the top level of a Swagger spec: its host and base path, shared definitions and security schemes. */
record SwaggerRoot(Rewriter rewriter) {
    private static final Set<String> MOVED = Set.of(
            "swagger",
            "info",
            "host",
            "basePath",
            "schemes",
            "consumes",
            "produces",
            "paths",
            "definitions",
            "parameters",
            "responses",
            "securityDefinitions");

    ObjectNode rewrite(Node root) {
        ObjectNode document = rewriter.copy(root, Json.object().put("openapi", rewriter.number()), "info"::equals);
        ArrayNode servers = servers(root, root.get("schemes"));
        if (!servers.isEmpty()) {
            document.set("servers", servers);
        }
        rewriter.copy(root, document, field -> !MOVED.contains(field));
        Components components = rewriter.components();
        root.get("definitions").resolved().members().forEach(schema -> components.declare(schema, Kind.SCHEMA));
        root.get("parameters").resolved().members().stream()
                .filter(parameter -> !SwaggerBodies.isBody(parameter.resolved()))
                .forEach(parameter -> components.declare(parameter, Kind.PARAMETER));
        for (Node scheme : root.get("securityDefinitions").resolved().members()) {
            components.define(Kind.SECURITY_SCHEME, scheme.key(), scheme(scheme.resolved()));
        }
        SwaggerBodies bodies = new SwaggerBodies(rewriter, root);
        SwaggerOperations operations = new SwaggerOperations(rewriter, root, bodies);
        document.set(
                "paths",
                rewriter.each(
                        root.get("paths"),
                        item -> item.key().startsWith("x-") ? rewriter.data(item) : operations.pathItem(item)));
        if (!root.has("paths")) {
            document.putObject("paths");
        }
        bodies.addUnused();
        return document;
    }

    /**
     * Builds the server list. Without {@code schemes}, Swagger uses the scheme that the spec was loaded with. A URL
     * that starts with {@code //} means the same.
     */
    static ArrayNode servers(Node root, Node schemes) {
        String base = root.text("basePath");
        String path = base.isEmpty() || base.startsWith("/") ? base : "/" + base;
        ArrayNode servers = Json.array();
        if (root.text("host").isEmpty()) {
            return path.isEmpty() ? servers : servers.add(Json.object().put("url", path));
        }
        String address = "//" + root.text("host") + (path.equals("/") ? "" : path);
        schemes.items()
                .forEach(scheme -> servers.addObject().put("url", scheme.value().asText() + ":" + address));
        return servers.isEmpty() ? servers.add(Json.object().put("url", address)) : servers;
    }

    private ObjectNode scheme(Node given) {
        ObjectNode scheme =
                rewriter.copy(given, Json.object(), field -> !field.matches("flow|authorizationUrl|tokenUrl|scopes"));
        if (given.text("type").equals("basic")) {
            scheme.put("type", "http").put("scheme", "basic");
        } else if (given.text("type").equals("oauth2")) {
            String name = given.text("flow")
                    .replace("application", "clientCredentials")
                    .replace("accessCode", "authorizationCode");
            ObjectNode flow = scheme.putObject("flows").putObject(name);
            rewriter.copy(given, flow, field -> field.matches("authorizationUrl|tokenUrl|scopes"))
                    .putIfAbsent("scopes", Json.object());
        }
        return scheme;
    }
}
