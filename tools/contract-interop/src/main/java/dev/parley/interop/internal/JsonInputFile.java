package dev.parley.interop.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A user's JSON file. For a member of the wrong type, the accessors throw an error with its line, never its value. */
public record JsonInputFile(String name, JsonNode root) {
    /** Reads the file as JSON, whatever its extension. A truncated HAR file must not be parsed as YAML. */
    public static JsonInputFile read(Path path) {
        return parse(path.toString(), TextFiles.readBytes(path, path.toString()));
    }

    /** Whether the file starts with an opening brace, in any Unicode encoding. */
    public static boolean startsAsObject(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1)
                .matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+\\{.*");
    }

    /** Replaces each folder with the JSON and HAR files in it, and removes duplicates. */
    public static List<Path> listFiles(List<Path> paths) {
        return paths.stream().flatMap(path -> filesAt(path).stream()).distinct().toList();
    }

    private static List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        Predicate<Path> isInput = file -> file.getFileName().toString().matches("(?i)[^.].*\\.(json|har)");
        try (Stream<Path> inside = Files.list(path)) {
            List<Path> files = inside.filter(isInput).sorted().toList();
            if (files.isEmpty()) {
                throw new ParleyException(
                        path + " contains no .json or .har file. Pass the folder that contains the files.");
            }
            return files;
        } catch (IOException e) {
            throw new ParleyException(
                    "Cannot read " + path + ". Check that you may read it. (" + e.getMessage() + ")", e);
        }
    }

    public static JsonInputFile parse(String name, byte[] bytes) {
        String asJson = name.endsWith(".json") ? name : name + ".json";
        try {
            return new JsonInputFile(name, Json.parseFile(bytes, asJson));
        } catch (ParleyException e) {
            throw new ParleyException(String.valueOf(e.getMessage()).replace(asJson, name), e);
        }
    }

    /** Returns a member's file and line, as in {@code web.har:12}. A missing one gets the first member's line. */
    public String location(JsonNode parent, String key) {
        int line = JsonLineNumbers.of(parent, key);
        if (line == 0 && parent.isObject() && !parent.isEmpty()) {
            line = JsonLineNumbers.of(parent, parent.fieldNames().next());
        }
        return line == 0 ? name : name + ":" + line;
    }

    public ParleyException invalidValue(JsonNode parent, String key, String expected) {
        String what = parent.isArray() ? "this element" : "\"" + Text.shorten(key, 80) + "\"";
        return new ParleyException(location(parent, key) + ": " + what + " must be " + expected
                + ". Fix the file there, or generate it again with the tool that wrote it.");
    }

    public JsonNode required(JsonNode parent, String key, String type) {
        if (!Json.type(parent.path(key)).equals(type)) {
            throw invalidValue(parent, key, Json.withArticle(type));
        }
        return parent.path(key);
    }

    /** Returns the member, or a missing node if it is absent or null. */
    public JsonNode optional(JsonNode parent, String key, String type) {
        return parent.hasNonNull(key) ? required(parent, key, type) : MissingNode.getInstance();
    }

    public String text(JsonNode parent, String key) {
        return required(parent, key, "string").asText();
    }

    /** Returns the string, or an empty one if it is absent or null. */
    public String optionalText(JsonNode parent, String key) {
        return optional(parent, key, "string").asText();
    }

    /** Returns the objects in an optional array. */
    public List<JsonNode> objects(JsonNode parent, String key) {
        JsonNode array = optional(parent, key, "array");

        for (int i = 0; i < array.size(); i++) {
            if (!array.get(i).isObject()) {
                throw invalidValue(array, Integer.toString(i), "an object");
            }
        }
        return Json.values(array).toList();
    }

    public byte[] base64(JsonNode parent, String key) {
        try {
            return Base64.getDecoder().decode(text(parent, key).replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw invalidValue(parent, key, "base64, as its encoding says");
        }
    }
}
