package dev.parley.bench.diff;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies an OpenAPI 3 file with its keys shuffled and its components renamed. */
final class EquivalentSpecCopier {
    private static final String PREFIX = "Renamed";
    private static final Pattern COMPONENT = Pattern.compile("#/components/(?!x-)([^/]+)/([^/]+)(.*)");

    private final Random random = new Random(1);
    private final JsonNode spec;
    /** The schema names that are discriminator values. Renaming one of these would be a real change. */
    private final Set<String> discriminatorValues = new HashSet<>();

    EquivalentSpecCopier(JsonNode spec) {
        this.spec = spec;
        for (JsonNode owner : spec.findParents("discriminator")) {
            collectDiscriminatorValues(owner);
        }
    }

    JsonNode copy() {
        return copy(spec, List.of("", "", ""));
    }

    private void collectDiscriminatorValues(JsonNode owner) {
        List<String> mapped = owner.path("discriminator")
                .path("mapping")
                .valueStream()
                .map(value -> lastName(value.asText()))
                .toList();
        if (owner.has("oneOf") || owner.has("anyOf")) {
            Stream.concat(owner.path("oneOf").valueStream(), owner.path("anyOf").valueStream())
                    .map(branch -> lastName(branch.path("$ref").asText()))
                    .filter(name -> !mapped.contains(name))
                    .forEach(discriminatorValues::add);
        } else if (owner.path("discriminator").has("propertyName")) {
            spec.path("components")
                    .path("schemas")
                    .propertyStream()
                    .filter(schema -> schema.getValue().has("allOf"))
                    .map(Map.Entry::getKey)
                    .forEach(discriminatorValues::add);
        }
    }

    /** {@code parentKeys} are the three keys above the value, the nearest first. */
    private JsonNode copy(JsonNode value, List<String> parentKeys) {
        if (value.isTextual()
                && (parentKeys.get(0).equals("$ref")
                        || parentKeys.subList(1, 3).equals(List.of("mapping", "discriminator")))) {
            return TextNode.valueOf(reference(value.asText()));
        }
        if (value.isArray()) {
            return Json.array()
                    .addAll(value.valueStream()
                            .map(item -> copy(item, List.of("[]", parentKeys.get(0), parentKeys.get(1))))
                            .toList());
        }
        if (!value.isObject()) {
            return value;
        }
        List<Map.Entry<String, JsonNode>> members = new ArrayList<>(value.properties());
        Collections.shuffle(members, random);
        ObjectNode copy = Json.object();
        members.forEach(member -> copy.set(
                key(member.getKey(), parentKeys),
                copy(member.getValue(), List.of(member.getKey(), parentKeys.get(0), parentKeys.get(1)))));
        return copy;
    }

    private String key(String key, List<String> parentKeys) {
        if (parentKeys.subList(1, 3).equals(List.of("components", ""))
                && !parentKeys.get(0).startsWith("x-")) {
            return renamed(parentKeys.get(0), key);
        }
        return parentKeys.subList(0, 2).equals(List.of("[]", "security")) ? renamed("securitySchemes", key) : key;
    }

    private String reference(String text) {
        Matcher component = COMPONENT.matcher(text);
        if (!component.matches()) {
            return renamed("schemas", text);
        }
        String name = lastName(component.group(2));
        return "#/components/" + component.group(1) + "/"
                + (renamed(component.group(1), name).equals(name) ? "" : PREFIX) + component.group(2)
                + component.group(3);
    }

    private String renamed(String section, String name) {
        return spec.path("components").path(section).has(name)
                        && !(section.equals("schemas") && discriminatorValues.contains(name))
                ? PREFIX + name
                : name;
    }

    private static String lastName(String reference) {
        return PercentEncoding.decode(reference.substring(reference.lastIndexOf('/') + 1))
                .replace("~1", "/")
                .replace("~0", "~");
    }
}
