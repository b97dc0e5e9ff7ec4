package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.List;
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
        document.set(
                converter.isDowngrade() ? "x-webhooks" : "webhooks",
                converter.convertEach(webhooks, hook -> converter.convert(hook, OpenApiObjectKind.PATH_ITEM)));
    }

    private void addComponents(SpecNode components, ObjectNode document) {
        for (SpecNode section : components.members()) {
            Optional<OpenApiObjectKind> kind = OpenApiObjectKind.ofSection(section.key());
            if (kind.isEmpty()) {
                document.withObject("/components").set(section.key(), converter.copyData(section));
            } else if (kind.get() == OpenApiObjectKind.PATH_ITEM && converter.isTarget30()) {
                converter.warn(
                        section, "OpenAPI 3.0 has no shared path items, so each is written out where it is used.");
            } else {
                section.resolved().members().forEach(component -> addComponents(component, kind.get()));
            }
        }
    }

    private void addComponents(SpecNode component, OpenApiObjectKind kind) {
        if (converter.isDowngrade()
                && kind == OpenApiObjectKind.SECURITY_SCHEME
                && component.resolved().text("type").equals("mutualTLS")) {
            converter.warn(component, "OpenAPI 3.0 has no mutual TLS, so this scheme is left out.");
        } else {
            converter.components().addFromSource(component, kind);
        }
    }

    private void removeUnsupportedIn30(SpecNode root, ObjectNode document) {
        document.withObject("/paths");
        document.remove("jsonSchemaDialect");
        SpecNode info = root.get("info").resolved();
        for (SpecNode field : List.of(info.get("summary"), info.get("license").get("identifier"))) {
            if (field.exists()
                    && document.at(field.key().equals("summary") ? "/info" : "/info/license")
                            instanceof ObjectNode owner) {
                owner.set("x-" + field.key(), owner.remove(field.key()));
                converter.warn(
                        field,
                        "OpenAPI 3.0 has no \"" + field.key() + "\" here, so it is under x-" + field.key() + ".");
            }
        }
        List<String> mutualTlsSchemes =
                root.get("components").resolved().get("securitySchemes").resolved().members().stream()
                        .filter(scheme -> scheme.resolved().text("type").equals("mutualTLS"))
                        .map(SpecNode::key)
                        .toList();
        ComponentRenamer.securityRequirements(document).forEach(requirement -> requirement.remove(mutualTlsSchemes));
    }
}
