package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Percent;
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
final class Renaming {
    private static final Pattern NAME = Pattern.compile("[\\w.-]+");

    private final String section;
    private final String from;
    private final String to;
    private final String old;

    Renaming(String section, String from, String to) {
        this.section = section;
        this.from = from;
        this.to = to;
        this.old = reference(pointer(section, from));
    }

    /**
     * Renames the components whose names are invalid in OpenAPI 3. Swagger allows any name, such as
     * {@code Page«Castle»}.
     */
    static void mendNames(ObjectNode document, String file, Set<Remark> remarks) {
        for (Kind kind : Kind.values()) {
            JsonNode section = document.path("components").path(kind.section());
            for (String name : namesIn(section)) {
                if (!NAME.matcher(name).matches()) {
                    Renaming renaming = new Renaming(kind.section(), name, freeName(name, section::has));
                    renaming.applyTo(document);
                    remarks.add(new Remark(file, "OpenAPI 3 does not allow the name " + renaming + "."));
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

    static String step(String key) {
        return key.replace("~", "~0").replace("/", "~1");
    }

    static String pointer(String section, String name) {
        return "/components/" + section + "/" + step(name);
    }

    static String reference(String pointer) {
        return "#" + Percent.encode(pointer, "/$:@");
    }

    /** Returns all security requirements: those at the top level and those of every operation. */
    static List<ObjectNode> requirements(ObjectNode document) {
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
            keepTagAsHeir(document);
        } else if (section.equals("securitySchemes")) {
            requirements(document).forEach(this::renameKey);
        }
        repoint(document);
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

    private void repoint(JsonNode value) {
        if (value instanceof ObjectNode object) {
            if (section.equals("schemas") && object.get("discriminator") instanceof ObjectNode discriminator) {
                repointMapping(object, discriminator);
            }
            if (object.path("$ref").isTextual()) {
                object.put("$ref", moved(object.path("$ref").asText()));
            }
        }
        value.forEach(this::repoint);
    }

    private void repointMapping(ObjectNode schema, ObjectNode discriminator) {
        if (Schema.CHOICES.stream()
                .flatMap(choice -> Json.values(schema.path(choice)))
                .anyMatch(this::isReferenceToIt)) {
            keepTag(discriminator);
        }
        for (Map.Entry<String, JsonNode> entry : discriminator.path("mapping").properties()) {
            String target = entry.getValue().asText();
            entry.setValue(TextNode.valueOf(target.equals(from) ? to : moved(target)));
        }
    }

    /**
     * The name of a subtype is its discriminator value by default, so the old name must be added to the base schema's
     * mapping.
     */
    private void keepTagAsHeir(ObjectNode document) {
        JsonNode heir = document.path("components").path(section).path(from);
        Set<String> seen = new HashSet<>();
        Deque<JsonNode> parts = new ArrayDeque<>(Json.values(heir.path("allOf")).toList());
        for (JsonNode part = parts.poll(); part != null; part = parts.poll()) {
            String reference = part.path("$ref").asText();
            if (reference.startsWith("#/") && seen.add(reference)) {
                parts.add(document.at(Percent.decode(reference.substring(1))));
            }
            part.path("allOf").forEach(parts::add);
            if (part.get("discriminator") instanceof ObjectNode discriminator && !isTagged(heir, discriminator)) {
                keepTag(discriminator);
            }
        }
    }

    private boolean isTagged(JsonNode heir, ObjectNode discriminator) {
        return heir.has("x-ms-discriminator-value")
                || heir.has("x-discriminator-value")
                || Json.values(discriminator.path("mapping"))
                        .map(JsonNode::asText)
                        .anyMatch(target -> target.equals(from) || target.equals(old));
    }

    private void keepTag(ObjectNode discriminator) {
        discriminator.withObject("/mapping").putIfAbsent(from, TextNode.valueOf(old));
    }

    private boolean isReferenceToIt(JsonNode schema) {
        return schema.path("$ref").asText().equals(old);
    }

    private String moved(String reference) {

        return reference.equals(old) || reference.startsWith(old + "/")
                ? reference(pointer(section, to)) + reference.substring(old.length())
                : reference;
    }

    @Override
    public String toString() {
        return "\"" + from + "\" in " + section + ", so it is now \"" + to + "\"";
    }
}
