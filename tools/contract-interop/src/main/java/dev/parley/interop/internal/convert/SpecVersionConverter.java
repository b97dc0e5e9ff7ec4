package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.spec.OpenApiSpec;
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
    private final SchemaCache sourceSchemas = new SchemaCache();
    private final Set<SpecNode> inlining = new HashSet<>();

    private long inlinedValueCount;

    SpecVersionConverter(OpenApiSpec spec, OpenApiVersion target, Set<SpecConversionWarning> warnings) {
        this.documents = spec.documents().quietCopy();
        this.target = target;
        this.warnings = warnings;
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

    boolean isSwagger() {
        return documents.version() == OpenApiVersion.SWAGGER_2;
    }

    /** Whether it converts full JSON Schema to OpenAPI 3.0. */
    boolean isDowngrade() {
        return isTarget30() && documents.version().hasFullJsonSchema();
    }

    /** Whether it converts Swagger or OpenAPI 3.0 to full JSON Schema. */
    boolean isUpgrade() {
        return !isTarget30() && !documents.version().hasFullJsonSchema();
    }

    boolean isTarget30() {
        return target == OpenApiVersion.OPENAPI_3_0;
    }

    /** Returns the value for the {@code openapi} field. */
    String targetVersionNumber() {
        String own = documents.root().text("openapi");
        return documents.version() == target && own.matches("3\\.\\d\\.\\d+") ? own : isTarget30() ? "3.0.3" : "3.1.0";
    }

    ComponentsSectionBuilder components() {
        return components;
    }

    /** Returns a source schema as Parley interprets it in a request or a response. */
    Schema sourceSchema(SpecNode node, MessageDirection direction) {
        return sourceSchemas.at(node, direction);
    }

    void warn(SpecNode node, String message) {
        warnings.add(new SpecConversionWarning(node.location(), message));
    }

    JsonNode convert(SpecNode node, OpenApiObjectKind kind) {
        countInlinedValue();
        JsonNode converted;
        if (kind == OpenApiObjectKind.SCHEMA) {
            converted = new SchemaVersionConverter(this).convert(node);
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
            return Json.array(container.items().stream().map(conversion));
        }
        ObjectNode converted = Json.object();
        container.members().forEach(member -> converted.set(member.key(), conversion.apply(member)));
        return container.value().isObject() ? converted : container.value();
    }

    JsonNode convertAll(SpecNode container, OpenApiObjectKind kind) {
        return convertEach(container, one -> convert(one, kind));
    }

    /** Like {@link #convertEach}, but only copies the extensions. */
    JsonNode convertEntries(SpecNode container, Function<SpecNode, JsonNode> conversion) {
        return convertEach(container, one -> one.key().startsWith("x-") ? copyData(one) : conversion.apply(one));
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

    /** Copies the fields whose names match a regex. */
    ObjectNode copyFields(SpecNode object, String names) {
        return copyMatching(object, name -> name.matches(names));
    }

    ObjectNode copyFieldsExcept(SpecNode object, String names) {
        return copyMatching(object, name -> !name.matches(names));
    }

    private ObjectNode copyMatching(SpecNode object, Predicate<String> isWanted) {
        ObjectNode copy = Json.object();
        Json.keys(object.value()).stream().filter(isWanted).forEach(name -> copy.set(name, copyData(object.get(name))));
        return copy;
    }

    private ObjectNode convertFields(SpecNode object, OpenApiObjectKind kind) {
        ObjectNode converted = Json.object();
        for (SpecNode member : object.members()) {
            if (!(member.key().equals("$ref") && object.isReference())) {
                JsonNode value = kind.field(member.key())
                        .map(field ->
                                field.isCollection() ? convertAll(member, field.kind()) : convert(member, field.kind()))
                        .orElseGet(() -> copyData(member));
                converted.set(member.key(), value);
            }
        }
        boolean needsResponses = kind == OpenApiObjectKind.OPERATION && !object.isReference() && isDowngrade();
        if (needsResponses && !converted.has("responses")) {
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
            JsonNode pending = components.pendingReference(reference.get("$ref").referenceTarget(), kind);
            ObjectNode converted = Json.object().set("$ref", pending);
            return converted.setAll(convertFields(reference, kind));
        }
        JsonNode converted = inline(reference, referenced -> convert(referenced, kind));
        return converted instanceof ObjectNode object ? object.setAll(convertFields(reference, kind)) : converted;
    }

    /** Inlines the target of a reference. Used where OpenAPI has no component section for the target. */
    private JsonNode inline(SpecNode reference, Function<SpecNode, JsonNode> conversion) {
        SpecNode found = reference.get("$ref").referenceTarget();
        if (!inlining.add(found) || inlining.size() > InputLimits.DEPTH) {
            throw new ParleyException(reference.location() + ": this reference is circular, so it cannot be inlined"
                    + " into one file. Move its target under \"components\".");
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
            throw new InputLimitException(documents.root().document().name()
                    + ": its references expand to more than the limit of " + InputLimits.ALIASED_VALUES + " values");
        }
    }
}
