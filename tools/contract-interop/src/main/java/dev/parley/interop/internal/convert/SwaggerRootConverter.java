package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.util.Set;

/** Converts the top level of a Swagger spec: its host and base path, shared definitions and security schemes. */
record SwaggerRootConverter(SpecVersionConverter converter) {
    private static final Set<String> CONVERTED_FIELDS = Text.wordSet("""
            swagger info host basePath schemes consumes produces paths definitions parameters responses
            securityDefinitions""");

    ObjectNode convert(SpecNode root) {
        ObjectNode document = converter.copyFields(
                root, Json.object().put("openapi", converter.targetVersionNumber()), "info"::equals);
        Json.setIfAny(document, "servers", servers(root, root.get("schemes")));
        converter.copyFields(root, document, field -> !CONVERTED_FIELDS.contains(field));
        ComponentsSectionBuilder components = converter.components();
        root.get("definitions")
                .resolved()
                .members()
                .forEach(schema -> components.addFromSource(schema, OpenApiObjectKind.SCHEMA));
        root.get("parameters").resolved().members().stream()
                .filter(parameter -> !SwaggerBodyConverter.isBody(parameter.resolved()))
                .forEach(parameter -> components.addFromSource(parameter, OpenApiObjectKind.PARAMETER));
        for (SpecNode scheme : root.get("securityDefinitions").resolved().members()) {
            components.add(OpenApiObjectKind.SECURITY_SCHEME, scheme.key(), convertSecurityScheme(scheme.resolved()));
        }
        SwaggerBodyConverter bodies = new SwaggerBodyConverter(converter, root);
        SwaggerOperationConverter operations = new SwaggerOperationConverter(converter, root, bodies);
        document.set(
                "paths",
                converter.convertEach(
                        root.get("paths"),
                        item -> item.key().startsWith("x-")
                                ? converter.copyData(item)
                                : operations.convertPathItem(item)));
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
    static ArrayNode servers(SpecNode root, SpecNode schemes) {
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

    private ObjectNode convertSecurityScheme(SpecNode given) {
        ObjectNode scheme = converter.copyFields(
                given, Json.object(), field -> !field.matches("flow|authorizationUrl|tokenUrl|scopes"));
        if (given.text("type").equals("basic")) {
            scheme.put("type", "http").put("scheme", "basic");
        } else if (given.text("type").equals("oauth2")) {
            String name = given.text("flow")
                    .replace("application", "clientCredentials")
                    .replace("accessCode", "authorizationCode");
            ObjectNode flow = scheme.putObject("flows").putObject(name);
            converter
                    .copyFields(given, flow, field -> field.matches("authorizationUrl|tokenUrl|scopes"))
                    .putIfAbsent("scopes", Json.object());
        }
        return scheme;
    }
}
