package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** JSON objects and arrays that record the line number of each member, for messages about a user's file. */
public final class JsonLineNumbers {
    private JsonLineNumbers() {}

    /** Returns the line of an object's key or an array's index, or 0 if the container was not read from a file. */
    public static int of(JsonNode container, String key) {
        if (container instanceof ObjectWithLines object) {
            int index = 0;
            for (Iterator<String> names = object.fieldNames(); names.hasNext(); index++) {
                if (names.next().equals(key)) {
                    return lineAt(object.lines, index);
                }
            }
        }
        return container instanceof ArrayWithLines array ? lineAt(array.lines, Integer.parseInt(key)) : 0;
    }

    /** Returns this object's repeated keys, each with the line of its last value, which is the one used. */
    public static Map<String, Integer> duplicateKeys(JsonNode container) {
        return container instanceof ObjectWithLines object ? object.duplicateKeys : Map.of();
    }

    /** Creates an object that records line numbers, for converting a file to another format. */
    public static ObjectNode object() {
        return new ObjectWithLines();
    }

    /** Adds a member and its line to an object that {@link #object} created. */
    public static void put(ObjectNode object, int line, String key, JsonNode value) {
        ((ObjectWithLines) object).setAt(line, key, value);
    }

    private static int lineAt(int[] lines, int index) {
        return index < lines.length ? lines[index] : 0;
    }

    private static int[] set(int[] lines, int index, int line) {
        int[] grown = index < lines.length ? lines : Arrays.copyOf(lines, index * 2);
        grown[index] = line;
        return grown;
    }

    @SuppressWarnings({"serial", "unchecked"}) // Inherited from Jackson's deepCopy().
    static final class ObjectWithLines extends ObjectNode {
        private int[] lines = new int[4];

        private Map<String, Integer> duplicateKeys = Map.of();

        ObjectWithLines() {
            super(JsonNodeFactory.instance);
        }

        void setAt(int line, String key, JsonNode value) {
            if (replace(key, value) == null) {
                lines = JsonLineNumbers.set(lines, size() - 1, line);
            } else {
                duplicateKeys = duplicateKeys.isEmpty() ? new LinkedHashMap<>() : duplicateKeys;
                duplicateKeys.put(key, line);
            }
        }
    }

    @SuppressWarnings({"serial", "unchecked"})
    static final class ArrayWithLines extends ArrayNode {
        private int[] lines = new int[4];

        ArrayWithLines() {
            super(JsonNodeFactory.instance);
        }

        void addAt(int line, JsonNode value) {
            lines = JsonLineNumbers.set(lines, size(), line);
            add(value);
        }
    }
}
