package dev.parley.manifest.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlEditor;
import java.util.List;
import java.util.stream.Stream;

/** The text of a manifest, changed one value at a time. A path is a list of keys and indexes. */
final class EditableManifest {
    private final String fileName;
    private final ObjectNode tree;
    private String text;

    EditableManifest(String text, String fileName) {
        this.fileName = fileName;
        this.text = text;
        if (!(Json.parseFile(text.getBytes(UTF_8), fileName) instanceof ObjectNode root)) {
            throw new ParleyException(
                    fileName + ":1: a manifest must be a mapping, which starts with pactoVersion. Fix it by hand.");
        }
        this.tree = root.deepCopy();
    }

    String text() {
        return text;
    }

    /** Returns a missing node if there is no value at the path. */
    JsonNode get(List<String> path) {
        JsonNode value = tree;
        for (String step : path) {
            value = value.isArray() && step.matches("\\d{1,9}") ? value.path(Integer.parseInt(step)) : value.path(step);
        }
        return value;
    }

    /** Sets a value, creating its parents if needed. */
    void set(List<String> path, JsonNode value) {
        if (get(parentPath(path)) instanceof ObjectNode parent) {
            parent.set(lastSegment(path), value.deepCopy());
            updateText(path);
        } else {
            set(parentPath(path), Json.object().set(lastSegment(path), value));
        }
    }

    /** Sets each field of an object, and keeps the other fields. A null value removes the whole object. */
    void merge(JsonNode fields, List<String> path) {
        if (fields.isNull()) {
            remove(path);
        }
        fields.properties().forEach(field -> set(childPath(path, field.getKey()), field.getValue()));
    }

    /** Adds an item to a list, creating the list if needed. */
    void append(List<String> path, JsonNode item) {
        if (get(path) instanceof ArrayNode list) {
            list.add(item.<JsonNode>deepCopy());
            updateText(path);
        } else {
            set(path, Json.array().add(item));
        }
    }

    /** Removes a value if it exists. Also removes its parent if that becomes empty. */
    void remove(List<String> path) {
        if (get(path).isMissingNode()) {
            return;
        }
        JsonNode parent = get(parentPath(path));
        if (parent.size() == 1 && path.size() > 1) {
            remove(parentPath(path));
            return;
        }
        if (parent instanceof ArrayNode list) {
            list.remove(Integer.parseInt(lastSegment(path)));
        } else {
            ((ObjectNode) parent).remove(lastSegment(path));
        }
        updateText(path);
    }

    /** The path is only for the error message. */
    private void updateText(List<String> path) {
        text = YamlEditor.edit(text, tree, YamlEditor.RemovedComments.DROP)
                .orElseThrow(() -> new ParleyException("In " + fileName + ", " + String.join(".", path)
                        + " cannot be changed alone. It may be tied to another"
                        + " place by a YAML anchor, or be written twice. Edit it by hand."));
    }

    static List<String> childPath(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }

    private static List<String> parentPath(List<String> path) {
        return path.subList(0, path.size() - 1);
    }

    private static String lastSegment(List<String> path) {
        return path.get(path.size() - 1);
    }
}
