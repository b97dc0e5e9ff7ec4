package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Walks one spec through all its files, and converts each object to the target version. */
final class SpecVersionConverter {
    private final SpecDocuments documents;
    private final OpenApiVersion target;
    private final Set<SpecConversionWarning> warnings;
    private final ComponentsSectionBuilder components = new ComponentsSectionBuilder(this);
    private final SchemaVersionConverter schemas;
    private final Set<SpecNode> inlining = new HashSet<>();

    private long inlinedValueCount;

    SpecVersionConverter(SpecDocuments documents, OpenApiVersion target, Set<SpecConversionWarning> warnings) {
        this.documents = documents;
        this.target = target;
        this.warnings = warnings;
        this.schemas = new SchemaVersionConverter(this);
    }

    ObjectNode convertDocument() {
        SpecNode root = documents.root();
        for (SpecNode section : List.of(root.get("paths"), root.get("webhooks"))) {
            if (section.exists() && !section.resolved().value().isObject()) {
                throw section.error("\"" + section.key() + "\" must be an object. Write {} if there are none.");
            }
        }
        ObjectNode document = isSwagger()
                ? new SwaggerRootConverter(this).convert(root)
                : new OpenApiRootConverter(this).convert(root);
        components.resolveReferences(document);
        return document;
    }

    OpenApiVersion sourceVersion() {
        return documents.version();
    }

    boolean isSwagger() {
        return sourceVersion() == OpenApiVersion.SWAGGER_2;
    }

    /** Whether it converts full JSON Schema to OpenAPI 3.0. */
    boolean isDowngrade() {
        return isTarget30() && sourceVersion().hasFullJsonSchema();
    }

    boolean isTarget30() {
        return target == OpenApiVersion.OPENAPI_3_0;
    }

    /** Returns the value for the {@code openapi} field. */
    String targetVersionNumber() {
        String own = documents.root().text("openapi");
        return sourceVersion() == target && own.matches("3\\.\\d\\.\\d+") ? own : isTarget30() ? "3.0.3" : "3.1.0";
    }

    ComponentsSectionBuilder components() {
        return components;
    }

    SchemaVersionConverter schemas() {
        return schemas;
    }

    void warn(SpecNode node, String message) {
        warnings.add(new SpecConversionWarning(node.location(), message));
    }

    JsonNode convert(SpecNode node, OpenApiObjectKind kind) {
        countInlinedValue();
        JsonNode converted;
        if (kind == OpenApiObjectKind.SCHEMA) {
            converted = schemas.convert(node);
        } else if (!node.value().isObject()) {
            converted = copyData(node);
        } else if (node.isReference()) {
            converted = convertReference(node, kind);
        } else if (isSwagger() && kind == OpenApiObjectKind.PARAMETER) {
            converted = new SwaggerParameterConverter(this).convertParameter(node);
        } else {
            converted = convertFields(node, kind);
        }
        components.recordConverted(node, kind, converted);
        return converted;
    }

    /** Converts each object in a list or map. */
    JsonNode convertEach(SpecNode container, Function<SpecNode, JsonNode> conversion) {
        if (container.isReference()) {
            return inline(container, found -> convertEach(found, conversion));
        }
        if (container.value().isArray()) {
            return Json.array()
                    .addAll(container.items().stream().map(conversion).toList());
        }
        ObjectNode converted = Json.object();
        container.members().forEach(member -> converted.set(member.key(), conversion.apply(member)));
        return container.value().isObject() ? converted : container.value();
    }

    /** Copies a value that OpenAPI does not define, such as an extension. A valid {@code $ref} in it keeps working. */
    JsonNode copyData(SpecNode node) {
        countInlinedValue();
        if (node.isReference()) {
            try {
                SpecNode found = node.get("$ref").referenceTarget();
                if (!found.isInRootFile() && !inlining.contains(found)) {
                    return inline(node, this::copyData);
                }
                return components.optionalReference(node.value().deepCopy(), found);
            } catch (InvalidSpecException notAReference) {
                return node.value().deepCopy();
            }
        }
        return node.value().isContainerNode() ? convertEach(node, this::copyData) : node.value();
    }

    /** Copies the fields whose names match {@code wanted}. */
    ObjectNode copyFields(SpecNode object, ObjectNode into, Predicate<String> wanted) {
        object.members().stream()
                .filter(field -> wanted.test(field.key()))
                .forEach(field -> into.set(field.key(), copyData(field)));
        return into;
    }

    private ObjectNode convertFields(SpecNode object, OpenApiObjectKind kind) {
        ObjectNode converted = Json.object();
        for (SpecNode member : object.members()) {
            if (!(member.key().equals("$ref") && object.isReference())) {
                converted.set(
                        member.key(),
                        kind.field(member.key())
                                .map(field -> field.isCollection()
                                        ? convertEach(member, one -> convert(one, field.kind()))
                                        : convert(member, field.kind()))
                                .orElseGet(() -> copyData(member)));
            }
        }
        if (kind == OpenApiObjectKind.OPERATION
                && !object.isReference()
                && isDowngrade()
                && !converted.has("responses")) {
            converted.putObject("responses").putObject("default").put("description", "Not described.");
            warn(object, "OpenAPI 3.0 requires \"responses\", so this operation got a default one.");
        }
        return converted;
    }

    private JsonNode convertReference(SpecNode reference, OpenApiObjectKind kind) {
        SpecNode found = reference.resolved();
        boolean staysComponent = kind == OpenApiObjectKind.PATH_ITEM
                ? !isTarget30() && found.isInRootFile() && found.pointer().startsWith("/components/")
                : !kind.section().isEmpty();
        if (staysComponent) {
            ObjectNode converted = Json.object()
                    .set(
                            "$ref",
                            components.pendingReference(reference.get("$ref").referenceTarget(), kind));
            return converted.setAll(convertFields(reference, kind));
        }
        JsonNode converted = inline(reference, referenced -> convert(referenced, kind));
        return converted instanceof ObjectNode object ? object.setAll(convertFields(reference, kind)) : converted;
    }

    /** Inlines the target of a reference. Used where OpenAPI has no component section for the target. */
    private JsonNode inline(SpecNode reference, Function<SpecNode, JsonNode> conversion) {
        SpecNode found = reference.get("$ref").referenceTarget();
        if (!inlining.add(found) || inlining.size() > InputLimits.DEPTH) {
            throw new ParleyException(
                    reference.location() + ": this reference is circular, so it cannot be inlined into one file."
                            + " Move its target under \"components\".");
        }

        try {
            return conversion.apply(found);
        } finally {

            inlining.remove(found);
        }
    }

    /** Without this limit, a few small files that each refer twice to the next would exhaust the memory. */
    private void countInlinedValue() {
        if (!inlining.isEmpty() && ++inlinedValueCount > InputLimits.ALIASED_VALUES) {
            throw new LimitExceededException(documents.root().document().name()
                    + ": its references expand to more than the limit of " + InputLimits.ALIASED_VALUES + " values");
        }
    }
}
