package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;

/** Converts the top level of a Swagger spec: its host and base path, shared definitions and security schemes. */
record SwaggerRootConverter(SpecVersionConverter converter) {
    private static final String CONVERTED_FIELDS = "swagger|info|host|basePath|schemes|consumes|produces|paths"
            + "|definitions|parameters|responses|securityDefinitions";
    private static final String FLOW_FIELDS = "authorizationUrl|tokenUrl|scopes";

    ObjectNode convert(SpecNode root) {
        ObjectNode document = Json.object().put("openapi", converter.targetVersionNumber());
        document.setAll(converter.copyFields(root, "info"));
        Json.setIfAny(document, "servers", servers(root, root.get("schemes")));
        document.setAll(converter.copyFieldsExcept(root, CONVERTED_FIELDS));
        ComponentsSectionBuilder components = converter.components();
        for (SpecNode schema : root.get("definitions").resolved().members()) {
            components.addFromSource(schema, OpenApiObjectKind.SCHEMA);
        }
        root.get("parameters").resolved().members().stream()
                .filter(parameter -> !SwaggerBodyConverter.isBody(parameter.resolved()))
                .forEach(parameter -> components.addFromSource(parameter, OpenApiObjectKind.PARAMETER));
        for (SpecNode scheme : root.get("securityDefinitions").resolved().members()) {
            components.add(OpenApiObjectKind.SECURITY_SCHEME, scheme.key(), convertSecurityScheme(scheme.resolved()));
        }
        SwaggerBodyConverter bodies = new SwaggerBodyConverter(converter);
        SwaggerOperationConverter operations = new SwaggerOperationConverter(converter, root, bodies);
        JsonNode paths = converter.convertEntries(root.get("paths"), operations::convertPathItem);
        document.set("paths", root.has("paths") ? paths : Json.object());
        bodies.addUnused(root);
        return document;
    }

    /** Without {@code schemes}, Swagger uses the spec's own scheme. A URL that starts with {@code //} does too. */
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
        ObjectNode scheme = converter.copyFieldsExcept(given, "flow|" + FLOW_FIELDS);
        if (given.text("type").equals("basic")) {
            scheme.put("type", "http").put("scheme", "basic");
        } else if (given.text("type").equals("oauth2")) {
            String name = given.text("flow").replace("application", "clientCredentials");
            ObjectNode flow = converter.copyFields(given, FLOW_FIELDS);
            flow.putIfAbsent("scopes", Json.object());
            scheme.putObject("flows").set(name.replace("accessCode", "authorizationCode"), flow);
        }
        return scheme;
    }
}
