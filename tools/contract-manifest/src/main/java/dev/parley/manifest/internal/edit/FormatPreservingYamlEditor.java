package dev.parley.manifest.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Changes values in YAML or JSON text and leaves all other characters unchanged. After each change it parses the text
 * again, to confirm that only the requested value changed. A path is a list of keys and indexes.
 */
final class FormatPreservingYamlEditor {
    private final String fileName;
    private final JsonNode tree;
    private String text;

    FormatPreservingYamlEditor(String text, String fileName) {
        this.fileName = fileName;
        this.text = text;
        this.tree = parse(text).deepCopy();
        if (!tree.isObject()) {
            throw new ParleyException(
                    fileName + ":1: a manifest must be a mapping, which starts with pactoVersion. Fix it by hand.");
        }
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

    /**
     * Sets a value, creating its parents if needed. An object is set key by key, so that the comments inside it are
     * kept.
     */
    void set(List<String> path, JsonNode value) {
        JsonNode old = get(path);
        if (old.isObject() && value.isObject() && !value.isEmpty()) {
            value.properties().forEach(member -> set(childPath(path, member.getKey()), member.getValue()));
            old.properties().stream()
                    .map(Map.Entry::getKey)
                    .filter(key -> !value.has(key))
                    .toList()
                    .forEach(key -> remove(childPath(path, key)));
        } else if (get(parentPath(path)) instanceof ObjectNode parent) {
            if (old.isMissingNode() || !Json.equivalent(old, value)) {
                parent.set(lastSegment(path), value.deepCopy());
                rewrite(path);
            }
        } else {
            set(parentPath(path), Json.object().set(lastSegment(path), value));
        }
    }

    /** Adds an item to a list, creating the list if needed. */
    void append(List<String> path, JsonNode item) {
        if (get(path) instanceof ArrayNode list) {
            list.add(item.<JsonNode>deepCopy());
            rewrite(childPath(path, Integer.toString(list.size() - 1)));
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
        YamlSourceRange span = YamlSourceRange.parse(text);
        for (String step : parentPath(path)) {
            span = span.values().get(requireFound(span.indexOf(step), path));
        }
        applyIfEquivalent(
                new YamlTextSplicer(text).remove(span, requireFound(span.indexOf(lastSegment(path)), path)), path);
    }

    /** Updates the text to match the tree at one path. */
    private void rewrite(List<String> path) {
        YamlSourceRange parent = YamlSourceRange.parse(text);
        for (int depth = 1; ; depth++) {
            int entry = parent.indexOf(path.get(depth - 1));
            JsonNode value = get(path.subList(0, depth));
            if (entry < 0) {
                applyIfEquivalent(new YamlTextSplicer(text).add(parent, path.get(depth - 1), value), path);
                return;
            }
            if (depth == path.size() || parent.values().get(entry).values().isEmpty()) {
                applyIfEquivalent(new YamlTextSplicer(text).replace(parent, entry, value), path);
                return;
            }
            parent = parent.values().get(entry);
        }
    }

    private void applyIfEquivalent(String changed, List<String> path) {
        try {
            if (Json.equivalent(parse(changed), tree)) {
                text = changed;
                return;
            }
        } catch (ParleyException brokeAnAlias) {
            // Rejected below.
        }
        throw cannotEditError(path);
    }

    private int requireFound(int entry, List<String> path) {
        if (entry < 0) {
            throw cannotEditError(path);
        }
        return entry;
    }

    private ParleyException cannotEditError(List<String> path) {
        return new ParleyException(
                "In " + fileName + ", " + String.join(".", path) + " cannot be changed alone. It may be tied to another"
                        + " place by a YAML anchor, or be written twice. Edit it by hand.");
    }

    private JsonNode parse(String yaml) {
        return Json.parseFile(yaml.getBytes(UTF_8), fileName);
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
