package dev.parley.validation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Damages JSON trees and bytes at random. */
final class RandomMutations {
    private static final JsonNode ODD_VALUES = Json.parse("""
            [null, true, -1, 0, 1.5, 99, 18446744073709551616, "", "x", "{", "#/paths", "application/json", "object", [], [null], [[]], {}, {"a": {}},
             {"$ref": "#"}, {"$ref": "#/components/schemas/Sack"}, {"$ref": "#/none"}, {"$ref": 1}, {"$ref": "%zz#%"}]""");

    private RandomMutations() {}

    /** A copy with one member or item removed or replaced. */
    static JsonNode of(JsonNode tree, Random random) {
        JsonNode copy = tree.deepCopy();
        List<JsonNode> containers = new ArrayList<>();
        collect(copy, containers);
        JsonNode parent = containers.get(random.nextInt(containers.size()));
        int index = random.nextInt(parent.size());
        JsonNode odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size())).deepCopy();
        if (parent instanceof ObjectNode object) {
            String key = List.copyOf(object.properties()).get(index).getKey();
            if (random.nextInt(5) == 0) {
                object.remove(key);
            } else {
                object.set(key, odd);
            }
        } else {
            ((ArrayNode) parent).set(index, odd);
        }
        return copy;
    }

    /** A copy with a few bytes replaced by ones that mean something to a parser, and perhaps cut short. */
    static byte[] of(byte[] bytes, Random random) {
        byte[] marks = "{}[]\",:;=&%<>/\\ -.\0é".getBytes(ISO_8859_1);
        byte[] copy = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length + 1) : bytes.length);
        for (int i = random.nextInt(3); i >= 0 && copy.length > 0; i--) {
            copy[random.nextInt(copy.length)] = marks[random.nextInt(marks.length)];
        }
        return copy;
    }

    static String of(String text, Random random) {
        return new String(of(text.getBytes(ISO_8859_1), random), ISO_8859_1);
    }

    private static void collect(JsonNode node, List<JsonNode> containers) {
        if (!node.isEmpty()) {
            containers.add(node);
            node.forEach(child -> collect(child, containers));
        }
    }
}
