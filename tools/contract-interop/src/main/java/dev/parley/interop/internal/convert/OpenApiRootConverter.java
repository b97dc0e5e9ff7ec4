package dev.parley.interop.internal.convert;

import static dev.parley.interop.internal.convert.OpenApiObjectKind.PATH_ITEM;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.Optional;

/** Converts the top level of an OpenAPI 3 spec. If the target is 3.0, it removes what only 3.1 supports. */
record OpenApiRootConverter(SpecVersionConverter converter) {
    ObjectNode convert(SpecNode root) {
        ObjectNode document = Json.object().put("openapi", converter.targetVersionNumber());
        for (SpecNode field : root.members()) {
            switch (field.key()) {
                case "openapi" -> {}
                case "paths" -> document.set("paths", converter.convert(field, OpenApiObjectKind.PATHS));
                case "components" -> addComponents(field.resolved(), document);
                case "webhooks" -> convertWebhooks(field, document);
                default -> document.set(field.key(), converter.copyData(field));
            }
        }
        if (converter.isDowngrade()) {
            removeUnsupportedIn30(root, document);
        }
        return document;
    }

    private void convertWebhooks(SpecNode webhooks, ObjectNode document) {
        if (converter.isDowngrade()) {
            converter.warn(webhooks, "OpenAPI 3.0 has no webhooks, so they are under x-webhooks.");
        }
        JsonNode converted = converter.convertAll(webhooks, PATH_ITEM);
        document.set(converter.isDowngrade() ? "x-webhooks" : "webhooks", converted);
    }

    private void addComponents(SpecNode components, ObjectNode document) {
        for (SpecNode section : components.members()) {
            Optional<OpenApiObjectKind> kind = OpenApiObjectKind.ofSection(section.key());
            if (kind.isEmpty()) {
                document.withObject("/components").set(section.key(), converter.copyData(section));
            } else if (kind.get() == PATH_ITEM && converter.isTarget30()) {
                converter.warn(
                        section, "OpenAPI 3.0 has no shared path items, so each is written out where it is used.");
            } else {
                section.resolved().members().forEach(component -> addComponent(component, kind.get()));
            }
        }
    }

    private void addComponent(SpecNode component, OpenApiObjectKind kind) {
        if (converter.isDowngrade() && kind == OpenApiObjectKind.SECURITY_SCHEME && isMutualTls(component)) {
            converter.warn(component, "OpenAPI 3.0 has no mutual TLS, so this scheme is left out.");
        } else {
            converter.components().addFromSource(component, kind);
        }
    }

    private void removeUnsupportedIn30(SpecNode root, ObjectNode document) {
        document.withObject("/paths");
        document.remove("jsonSchemaDialect");
        SpecNode info = root.get("info").resolved();
        moveToExtension(info.get("summary"), document.at("/info"));
        moveToExtension(info.get("license").get("identifier"), document.at("/info/license"));
        SpecNode schemes = root.get("components").resolved().get("securitySchemes");
        for (SpecNode scheme : schemes.resolved().members()) {
            if (isMutualTls(scheme)) {
                ComponentRenamer.securityRequirements(document).forEach(required -> required.remove(scheme.key()));
            }
        }
    }

    private void moveToExtension(SpecNode field, JsonNode owner) {
        String key = field.key();
        if (field.exists() && owner instanceof ObjectNode object) {
            object.set("x-" + key, object.remove(key));
            converter.warn(field, "OpenAPI 3.0 has no \"" + key + "\" here, so it is under x-" + key + ".");
        }
    }

    private static boolean isMutualTls(SpecNode scheme) {
        return scheme.resolved().text("type").equals("mutualTLS");
    }
}
