package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.text.PercentEncoding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Renames one component of a converted document, and updates everything that refers to it. */
record ComponentRenamer(String section, String from, String to) {

    /** Renames components such as {@code Page«Castle»}, whose names are valid only in Swagger. */
    static void fixInvalidNames(ObjectNode document, String file, Set<SpecConversionWarning> warnings) {
        for (OpenApiObjectKind kind : OpenApiObjectKind.values()) {
            JsonNode section = document.path("components").path(kind.section());
            for (String name : Json.keys(section)) {
                if (!name.matches("[\\w.-]+")) {
                    ComponentRenamer renamer = new ComponentRenamer(kind.section(), name, freeName(name, section::has));
                    renamer.applyTo(document);
                    warnings.add(new SpecConversionWarning(file, "OpenAPI 3 does not allow the name " + renamer + "."));
                }
            }
        }
    }

    /** Returns the closest valid name that is not taken. */
    static String freeName(String wanted, Predicate<String> isTaken) {
        String valid = wanted.replaceAll("^[^\\w.-]+|[^\\w.-]+$", "").replaceAll("[^\\w.-]+", "_");
        String stem = valid.isEmpty() ? "Unnamed" : valid;
        String name = stem;
        for (int n = 2; isTaken.test(name); n++) {
            name = stem + n;
        }
        return name;
    }

    static String escapePointerToken(String key) {
        return key.replace("~", "~0").replace("/", "~1");
    }

    static String pointer(String section, String name) {
        return "/components/" + section + "/" + escapePointerToken(name);
    }

    static String reference(String pointer) {
        return "#" + PercentEncoding.encode(pointer, "/$:@");
    }

    /** Returns what a node's {@code $ref} points to in the document, or a missing node. */
    static JsonNode targetOf(JsonNode node, ObjectNode document) {
        String reference = node.path("$ref").asText();
        return reference.startsWith("#/")
                ? document.at(PercentEncoding.decode(reference.substring(1)))
                : MissingNode.getInstance();
    }

    /** Returns all security requirements: those at the top level and those of every operation. */
    static List<ObjectNode> securityRequirements(ObjectNode document) {
        List<JsonNode> owners = new ArrayList<>(List.of(document));
        owners.addAll(document.findParents("responses"));
        document.path("paths").forEach(item -> item.forEach(owners::add));
        document.path("webhooks").forEach(item -> item.forEach(owners::add));
        return owners.stream()
                .flatMap(owner -> Json.values(owner.path("security")))
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast)
                .toList();
    }

    void applyTo(ObjectNode document) {
        if (section.equals("schemas")) {
            keepSubtypeDiscriminatorValue(document);
        } else if (section.equals("securitySchemes")) {
            securityRequirements(document).forEach(this::renameKey);
        }
        updateReferences(document);
        renameKey((ObjectNode) document.path("components").path(section));
    }

    private void renameKey(ObjectNode object) {
        if (object.has(from)) {
            Map<String, JsonNode> members = new LinkedHashMap<>();
            Json.keys(object).forEach(key -> members.put(key.equals(from) ? to : key, object.get(key)));
            object.removeAll().setAll(members);
        }
    }

    private void updateReferences(JsonNode value) {
        if (value instanceof ObjectNode object) {
            if (section.equals("schemas") && object.get("discriminator") instanceof ObjectNode discriminator) {
                updateMapping(object, discriminator);
            }
            if (object.path("$ref").isTextual()) {
                object.put("$ref", updatedReference(object.path("$ref").asText()));
            }
        }
        value.forEach(this::updateReferences);
    }

    private void updateMapping(ObjectNode schema, ObjectNode discriminator) {
        Stream<JsonNode> branches =
                SchemaKeywords.CHOICES.stream().map(schema::path).flatMap(Json::values);
        if (branches.anyMatch(branch -> branch.path("$ref").asText().equals(oldReference()))) {
            keepDiscriminatorValue(discriminator);
        }
        for (Map.Entry<String, JsonNode> entry : discriminator.path("mapping").properties()) {
            String target = entry.getValue().asText();
            entry.setValue(TextNode.valueOf(target.equals(from) ? to : updatedReference(target)));
        }
    }

    /** A subtype's name is its default discriminator value, so the base schema's mapping needs the old name. */
    private void keepSubtypeDiscriminatorValue(ObjectNode document) {
        JsonNode subtype = document.path("components").path(section).path(from);
        Set<String> seen = new HashSet<>();
        Deque<JsonNode> parts = new ArrayDeque<>();
        subtype.path("allOf").forEach(parts::add);
        for (JsonNode part = parts.poll(); part != null; part = parts.poll()) {
            if (seen.add(part.path("$ref").asText())) {
                parts.add(targetOf(part, document));
            }
            part.path("allOf").forEach(parts::add);
            if (part.get("discriminator") instanceof ObjectNode discriminator && !hasOwnValue(subtype, discriminator)) {
                keepDiscriminatorValue(discriminator);
            }
        }
    }

    private boolean hasOwnValue(JsonNode subtype, ObjectNode discriminator) {
        Stream<String> targets = Json.values(discriminator.path("mapping")).map(JsonNode::asText);
        return subtype.has("x-ms-discriminator-value")
                || subtype.has("x-discriminator-value")
                || targets.anyMatch(target -> target.equals(from) || target.equals(oldReference()));
    }

    private void keepDiscriminatorValue(ObjectNode discriminator) {
        discriminator.withObject("/mapping").putIfAbsent(from, TextNode.valueOf(oldReference()));
    }

    private String oldReference() {
        return reference(pointer(section, from));
    }

    private String updatedReference(String reference) {

        String old = oldReference();
        boolean isAffected = (reference + "/").startsWith(old + "/");
        return isAffected ? reference(pointer(section, to)) + reference.substring(old.length()) : reference;
    }

    @Override
    public String toString() {
        return "\"" + from + "\" in " + section + ", so it is now \"" + to + "\"";
    }
}
