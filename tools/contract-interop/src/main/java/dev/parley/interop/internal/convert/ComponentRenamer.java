package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Renames one component of a converted document, and updates everything that refers to it. */
final class ComponentRenamer {
    private static final Pattern VALID_NAME = Pattern.compile("[\\w.-]+");

    private final String section;
    private final String from;
    private final String to;
    private final String oldReference;

    ComponentRenamer(String section, String from, String to) {
        this.section = section;
        this.from = from;
        this.to = to;
        this.oldReference = reference(pointer(section, from));
    }

    /** Renames components such as {@code Page«Castle»}, whose names are valid only in Swagger. */
    static void fixInvalidNames(ObjectNode document, String file, Set<SpecConversionWarning> warnings) {
        for (OpenApiObjectKind kind : OpenApiObjectKind.values()) {
            JsonNode section = document.path("components").path(kind.section());
            for (String name : namesIn(section)) {
                if (!VALID_NAME.matcher(name).matches()) {
                    ComponentRenamer renamer = new ComponentRenamer(kind.section(), name, freeName(name, section::has));
                    renamer.applyTo(document);
                    warnings.add(new SpecConversionWarning(file, "OpenAPI 3 does not allow the name " + renamer + "."));
                }
            }
        }
    }

    static List<String> namesIn(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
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

    /** Returns all security requirements: those at the top level and those of every operation. */
    static List<ObjectNode> securityRequirements(ObjectNode document) {
        List<JsonNode> owners = new ArrayList<>(List.of(document));
        owners.addAll(document.findParents("responses"));
        Stream.of(document.path("paths"), document.path("webhooks"))
                .flatMap(Json::values)
                .flatMap(Json::values)
                .forEach(owners::add);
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
            object.properties()
                    .forEach(member ->
                            members.put(member.getKey().equals(from) ? to : member.getKey(), member.getValue()));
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
        if (SchemaKeywords.CHOICES.stream()
                .flatMap(choice -> Json.values(schema.path(choice)))
                .anyMatch(this::refersToOldName)) {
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
        Deque<JsonNode> parts =
                new ArrayDeque<>(Json.values(subtype.path("allOf")).toList());
        for (JsonNode part = parts.poll(); part != null; part = parts.poll()) {
            String reference = part.path("$ref").asText();
            if (reference.startsWith("#/") && seen.add(reference)) {
                parts.add(document.at(PercentEncoding.decode(reference.substring(1))));
            }
            part.path("allOf").forEach(parts::add);
            if (part.get("discriminator") instanceof ObjectNode discriminator
                    && !hasExplicitDiscriminatorValue(subtype, discriminator)) {
                keepDiscriminatorValue(discriminator);
            }
        }
    }

    private boolean hasExplicitDiscriminatorValue(JsonNode subtype, ObjectNode discriminator) {
        return subtype.has("x-ms-discriminator-value")
                || subtype.has("x-discriminator-value")
                || Json.values(discriminator.path("mapping"))
                        .map(JsonNode::asText)
                        .anyMatch(target -> target.equals(from) || target.equals(oldReference));
    }

    private void keepDiscriminatorValue(ObjectNode discriminator) {
        discriminator.withObject("/mapping").putIfAbsent(from, TextNode.valueOf(oldReference));
    }

    private boolean refersToOldName(JsonNode schema) {
        return schema.path("$ref").asText().equals(oldReference);
    }

    private String updatedReference(String reference) {

        return reference.equals(oldReference) || reference.startsWith(oldReference + "/")
                ? reference(pointer(section, to)) + reference.substring(oldReference.length())
                : reference;
    }

    @Override
    public String toString() {
        return "\"" + from + "\" in " + section + ", so it is now \"" + to + "\"";
    }
}
