package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.Limits;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.document.Version;
import dev.parley.internal.json.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Walks one spec through all its files, and converts each object to the target version. */
final class Rewriter {
    private final Documents documents;
    private final Version target;
    private final Set<Remark> remarks;
    private final Components components = new Components(this);
    private final SchemaRewriter schemas;
    private final Set<Node> inlining = new HashSet<>();

    private long values;

    Rewriter(Documents documents, Version target, Set<Remark> remarks) {
        this.documents = documents;
        this.target = target;
        this.remarks = remarks;
        this.schemas = new SchemaRewriter(this);
    }

    ObjectNode whole() {
        Node root = documents.root();
        for (Node section : List.of(root.get("paths"), root.get("webhooks"))) {
            if (section.exists() && !section.resolved().value().isObject()) {
                throw section.flaw("\"" + section.key() + "\" must be an object. Write {} if there are none.");
            }
        }
        ObjectNode document = isSwagger() ? new SwaggerRoot(this).rewrite(root) : new OpenApiRoot(this).rewrite(root);
        components.complete(document);
        return document;
    }

    Version source() {
        return documents.version();
    }

    boolean isSwagger() {
        return source() == Version.SWAGGER_2;
    }

    boolean isTo30() {
        return target == Version.OPENAPI_3_0;
    }

    /** Returns the value for the {@code openapi} field. */
    String number() {
        String own = documents.root().text("openapi");
        return source() == target && own.matches("3\\.\\d\\.\\d+") ? own : isTo30() ? "3.0.3" : "3.1.0";
    }

    Components components() {
        return components;
    }

    SchemaRewriter schemas() {
        return schemas;
    }

    void remark(Node place, String message) {
        remarks.add(Remark.at(place, message));
    }

    JsonNode rewrite(Node node, Kind kind) {
        count();
        JsonNode written;
        if (kind == Kind.SCHEMA) {
            written = schemas.rewrite(node);
        } else if (!node.value().isObject()) {
            written = data(node);
        } else if (node.isReference()) {
            written = reference(node, kind);
        } else if (isSwagger() && kind == Kind.PARAMETER) {
            written = new SwaggerParameters(this).parameter(node);
        } else {
            written = fields(node, kind);
        }
        components.place(node, kind, written);
        return written;
    }

    /** Converts each object in a list or map. */
    JsonNode each(Node container, Function<Node, JsonNode> rewrite) {
        if (container.isReference()) {
            return inlined(container, found -> each(found, rewrite));
        }
        if (container.value().isArray()) {
            return Json.array().addAll(container.items().stream().map(rewrite).toList());
        }
        ObjectNode written = Json.object();
        container.members().forEach(member -> written.set(member.key(), rewrite.apply(member)));
        return container.value().isObject() ? written : container.value();
    }

    /**
     * Copies a value that OpenAPI does not define, such as an extension. A {@code $ref} in it that can be resolved
     * still works afterwards.
     */
    JsonNode data(Node node) {
        count();
        if (node.isReference()) {
            try {
                Node found = node.get("$ref").target();
                if (!Components.isInEntry(found) && !inlining.contains(found)) {
                    return inlined(node, this::data);
                }
                return components.referIfPlaced(node.value().deepCopy(), found);
            } catch (SpecFlaw mayBeMereText) {
                return node.value().deepCopy();
            }
        }
        return node.value().isContainerNode() ? each(node, this::data) : node.value();
    }

    /** Copies the fields whose names match {@code wanted}. */
    ObjectNode copy(Node object, ObjectNode into, Predicate<String> wanted) {
        object.members().stream()
                .filter(field -> wanted.test(field.key()))
                .forEach(field -> into.set(field.key(), data(field)));
        return into;
    }

    private ObjectNode fields(Node object, Kind kind) {
        ObjectNode written = Json.object();
        for (Node member : object.members()) {
            if (!(member.key().equals("$ref") && object.isReference())) {
                written.set(
                        member.key(),
                        kind.field(member.key())
                                .map(field -> field.isMany()
                                        ? each(member, one -> rewrite(one, field.kind()))
                                        : rewrite(member, field.kind()))
                                .orElseGet(() -> data(member)));
            }
        }
        if (kind == Kind.OPERATION
                && !object.isReference()
                && isTo30()
                && source().hasFullJsonSchema()
                && !written.has("responses")) {
            written.putObject("responses").putObject("default").put("description", "Not described.");
            remark(object, "OpenAPI 3.0 requires \"responses\", so this operation got a default one.");
        }
        return written;
    }

    private JsonNode reference(Node reference, Kind kind) {
        Node found = reference.resolved();
        boolean staysComponent = kind == Kind.PATH_ITEM
                ? !isTo30() && Components.isInEntry(found) && found.pointer().startsWith("/components/")
                : !kind.section().isEmpty();
        if (staysComponent) {
            ObjectNode written = Json.object()
                    .set("$ref", components.pending(reference.get("$ref").target(), kind));
            return written.setAll(fields(reference, kind));
        }
        JsonNode written = inlined(reference, there -> rewrite(there, kind));
        return written instanceof ObjectNode object ? object.setAll(fields(reference, kind)) : written;
    }

    /** Inlines the target of a reference. Used where OpenAPI has no component section for the target. */
    private JsonNode inlined(Node reference, Function<Node, JsonNode> rewrite) {
        Node found = reference.get("$ref").target();
        if (!inlining.add(found) || inlining.size() > Limits.DEPTH) {
            throw new ParleyException(
                    reference.location() + ": this reference is circular, so it cannot be inlined into one file."
                            + " Move its target under \"components\".");
        }

        try {
            return rewrite.apply(found);
        } finally {

            inlining.remove(found);
        }
    }

    /**
     * Enforces a limit on inlined values. Without it, a few small files that each refer twice to the next would exhaust
     * the memory.
     */
    private void count() {
        if (!inlining.isEmpty() && ++values > Limits.ALIASED_VALUES) {
            throw new LimitExceeded(documents.root().document().name()
                    + ": its references expand to more than the limit of " + Limits.ALIASED_VALUES + " values");
        }
    }
}
