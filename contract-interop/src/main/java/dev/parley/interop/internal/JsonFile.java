package dev.parley.interop.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Lines;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** A user's JSON file. Its accessors refuse a member of the wrong type with its line, and never quote a value. */
public record JsonFile(String name, JsonNode root) {
    /** Reads it as JSON whatever its name: a HAR file that is cut short is no YAML either. */
    public static JsonFile read(Path path) {
        String name = path.toString();
        String asJson = name.endsWith(".json") ? name : name + ".json";
        byte[] bytes = TextFiles.bytes(path, name);
        try {
            return new JsonFile(name, Json.parseFile(bytes, asJson));
        } catch (ParleyException e) {
            throw new ParleyException(String.valueOf(e.getMessage()).replace(asJson, name), e);
        }
    }

    /** Such as {@code web.har:12}. A member that is absent is placed at its parent's first. */
    public String location(JsonNode parent, String key) {
        int line = Lines.of(parent, key);
        if (line == 0 && parent.isObject() && !parent.isEmpty()) {
            line = Lines.of(parent, parent.fieldNames().next());
        }
        return line == 0 ? name : name + ":" + line;
    }

    public ParleyException flaw(JsonNode parent, String key, String expected) {
        String what = parent.isArray() ? "this element" : "\"" + Text.shorten(key, 80) + "\"";
        return new ParleyException(location(parent, key) + ": " + what + " must be " + expected
                + ". Mend the file there, or have its tool write it again.");
    }

    public JsonNode required(JsonNode parent, String key, String type) {
        if (!Json.type(parent.path(key)).equals(type)) {
            throw flaw(parent, key, Json.withArticle(type));
        }
        return parent.path(key);
    }

    /** A missing node if the member is absent or null. */
    public JsonNode optional(JsonNode parent, String key, String type) {
        return parent.hasNonNull(key) ? required(parent, key, type) : MissingNode.getInstance();
    }

    public String text(JsonNode parent, String key) {
        return required(parent, key, "string").asText();
    }

    /** The objects of an array that may be absent. */
    public List<JsonNode> objects(JsonNode parent, String key) {
        JsonNode array = optional(parent, key, "array");
        List<JsonNode> objects = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            if (!array.get(i).isObject()) {
                throw flaw(array, Integer.toString(i), "an object");
            }
            objects.add(array.get(i));
        }
        return objects;
    }

    public byte[] base64(JsonNode parent, String key) {
        try {
            return Base64.getDecoder().decode(text(parent, key).replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw flaw(parent, key, "base64, as its encoding says");
        }
    }
}
