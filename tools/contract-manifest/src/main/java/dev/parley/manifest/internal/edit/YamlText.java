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
final class YamlText {
    private final String name;
    private final JsonNode tree;
    private String text;

    YamlText(String text, String name) {
        this.name = name;
        this.text = text;
        this.tree = parse(text).deepCopy();
        if (!tree.isObject()) {
            throw new ParleyException(
                    name + ":1: a manifest must be a mapping, which starts with pactoVersion. Fix it by hand.");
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
            value.properties().forEach(member -> set(below(path, member.getKey()), member.getValue()));
            old.properties().stream()
                    .map(Map.Entry::getKey)
                    .filter(key -> !value.has(key))
                    .toList()
                    .forEach(key -> remove(below(path, key)));
        } else if (get(above(path)) instanceof ObjectNode holder) {
            if (old.isMissingNode() || !Json.same(old, value)) {
                holder.set(last(path), value.deepCopy());
                rewrite(path);
            }
        } else {
            set(above(path), Json.object().set(last(path), value));
        }
    }

    /** Adds an item to a list, creating the list if needed. */
    void append(List<String> path, JsonNode item) {
        if (get(path) instanceof ArrayNode list) {
            list.add(item.<JsonNode>deepCopy());
            rewrite(below(path, Integer.toString(list.size() - 1)));
        } else {
            set(path, Json.array().add(item));
        }
    }

    /** Removes a value if it exists. Also removes its parent if that becomes empty. */
    void remove(List<String> path) {
        if (get(path).isMissingNode()) {
            return;
        }
        JsonNode holder = get(above(path));
        if (holder.size() == 1 && path.size() > 1) {
            remove(above(path));
            return;
        }
        if (holder instanceof ArrayNode list) {
            list.remove(Integer.parseInt(last(path)));
        } else {
            ((ObjectNode) holder).remove(last(path));
        }
        Span span = Span.of(text);
        for (String step : above(path)) {
            span = span.values().get(require(span.find(step), path));
        }
        accept(new Splices(text).remove(span, require(span.find(last(path)), path)), path);
    }

    /** Updates the text to match the tree at one path. */
    private void rewrite(List<String> path) {
        Span holder = Span.of(text);
        for (int depth = 1; ; depth++) {
            int entry = holder.find(path.get(depth - 1));
            JsonNode value = get(path.subList(0, depth));
            if (entry < 0) {
                accept(new Splices(text).add(holder, path.get(depth - 1), value), path);
                return;
            }
            if (depth == path.size() || holder.values().get(entry).values().isEmpty()) {
                accept(new Splices(text).replace(holder, entry, value), path);
                return;
            }
            holder = holder.values().get(entry);
        }
    }

    private void accept(String changed, List<String> path) {
        try {
            if (Json.same(parse(changed), tree)) {
                text = changed;
                return;
            }
        } catch (ParleyException brokeAnAlias) {
            // Rejected below.
        }
        throw refusal(path);
    }

    private int require(int entry, List<String> path) {
        if (entry < 0) {
            throw refusal(path);
        }
        return entry;
    }

    private ParleyException refusal(List<String> path) {
        return new ParleyException(
                "In " + name + ", " + String.join(".", path) + " cannot be changed alone. It may be tied to another"
                        + " place by a YAML anchor, or be written twice. Edit it by hand.");
    }

    private JsonNode parse(String yaml) {
        return Json.parseFile(yaml.getBytes(UTF_8), name);
    }

    static List<String> below(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }

    private static List<String> above(List<String> path) {
        return path.subList(0, path.size() - 1);
    }

    private static String last(List<String> path) {
        return path.get(path.size() - 1);
    }
}
