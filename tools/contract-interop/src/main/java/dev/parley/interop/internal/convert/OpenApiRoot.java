package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Optional;

/** Converts the top level of an OpenAPI 3 spec. If the target is 3.0, it removes what only 3.1 supports. */
record OpenApiRoot(Rewriter rewriter) {
    ObjectNode rewrite(Node root) {
        ObjectNode document = Json.object().put("openapi", rewriter.number());
        for (Node field : root.members()) {
            switch (field.key()) {
                case "openapi" -> {}
                case "paths" -> document.set("paths", rewriter.rewrite(field, Kind.PATHS));
                case "components" -> declare(field.resolved(), document);
                case "webhooks" -> webhooks(field, document);
                default -> document.set(field.key(), rewriter.data(field));
            }
        }
        if (goesDown()) {
            dropWhat30Lacks(root, document);
        }
        return document;
    }

    private boolean goesDown() {
        return rewriter.isTo30() && rewriter.source().hasFullJsonSchema();
    }

    private void webhooks(Node webhooks, ObjectNode document) {
        if (goesDown()) {
            rewriter.remark(webhooks, "OpenAPI 3.0 has no webhooks, so they are under x-webhooks.");
        }
        document.set(
                goesDown() ? "x-webhooks" : "webhooks",
                rewriter.each(webhooks, hook -> rewriter.rewrite(hook, Kind.PATH_ITEM)));
    }

    private void declare(Node components, ObjectNode document) {
        for (Node section : components.members()) {
            Optional<Kind> kind = Kind.ofSection(section.key());
            if (kind.isEmpty()) {
                document.withObject("/components").set(section.key(), rewriter.data(section));
            } else if (kind.get() == Kind.PATH_ITEM && rewriter.isTo30()) {
                rewriter.remark(
                        section, "OpenAPI 3.0 has no shared path items, so each is written out where it is used.");
            } else {
                section.resolved().members().forEach(component -> declare(component, kind.get()));
            }
        }
    }

    private void declare(Node component, Kind kind) {
        if (goesDown()
                && kind == Kind.SECURITY_SCHEME
                && component.resolved().text("type").equals("mutualTLS")) {
            rewriter.remark(component, "OpenAPI 3.0 has no mutual TLS, so this scheme is left out.");
        } else {
            rewriter.components().declare(component, kind);
        }
    }

    private void dropWhat30Lacks(Node root, ObjectNode document) {
        document.withObject("/paths");
        document.remove("jsonSchemaDialect");
        Node info = root.get("info").resolved();
        for (Node field : List.of(info.get("summary"), info.get("license").get("identifier"))) {
            if (field.exists()
                    && document.at(field.key().equals("summary") ? "/info" : "/info/license")
                            instanceof ObjectNode owner) {
                owner.set("x-" + field.key(), owner.remove(field.key()));
                rewriter.remark(
                        field,
                        "OpenAPI 3.0 has no \"" + field.key() + "\" here, so it is under x-" + field.key() + ".");
            }
        }
        List<String> certificates =
                root.get("components").resolved().get("securitySchemes").resolved().members().stream()
                        .filter(scheme -> scheme.resolved().text("type").equals("mutualTLS"))
                        .map(Node::key)
                        .toList();
        Renaming.requirements(document).forEach(way -> way.remove(certificates));
    }
}
