package dev.parley.interop.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Lines;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** A user's JSON file. Its accessors refuse a member of the wrong type with its line, and never quote a value. */
public record JsonFile(String name, JsonNode root) {
    /** Reads it as JSON whatever its name: a HAR file that is cut short is no YAML either. */
    public static JsonFile read(Path path) {
        return of(path.toString(), TextFiles.bytes(path, path.toString()));
    }

    /** Whether the first thing in a file, in any Unicode encoding, is a brace. */
    public static boolean startsAsObject(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1)
                .matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+\\{.*");
    }

    /** The file itself, or the JSON and HAR files of a folder. */
    public static List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> inside = Files.list(path)) {
            List<Path> files = inside.filter(
                            file -> file.getFileName().toString().matches("(?i)[^.].*\\.(json|har)"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new ParleyException(
                        path + " holds no .json or .har file. Name the folder that the files are in.");
            }
            return files;
        } catch (IOException e) {
            throw new ParleyException(
                    "Cannot read " + path + ". Check that you may read it. (" + e.getMessage() + ")", e);
        }
    }

    public static JsonFile of(String name, byte[] bytes) {
        String asJson = name.endsWith(".json") ? name : name + ".json";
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
