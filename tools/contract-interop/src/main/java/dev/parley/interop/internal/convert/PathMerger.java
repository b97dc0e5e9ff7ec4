package dev.parley.interop.internal.convert;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Merges the operations of several documents. A conflict is an error, since neither a path nor an operation id can be
 * renamed.
 */
final class PathMerger {
    private static final List<String> SECTIONS = List.of("paths", "webhooks");

    /** The file that defines each operation, by the keys that must be unique: method and path, and operation id. */
    private final Map<String, String> owners = new HashMap<>();

    void start(String file, ObjectNode first) {
        SECTIONS.forEach(section -> first.path(section).properties().forEach(item -> {
            JsonNode fields = resolved(item.getValue(), first);
            methodsOf(fields).forEach(method -> claim(file, item.getKey(), method, fields.get(method)));
        }));
    }

    void add(String file, ObjectNode document, ObjectNode merged) {
        for (String section : SECTIONS) {
            for (Map.Entry<String, JsonNode> entry : document.path(section).properties()) {
                ObjectNode items = merged.withObject("/" + section);
                if (resolved(entry.getValue(), document) instanceof ObjectNode item
                        && !entry.getKey().startsWith("x-")) {
                    inherit(item, document, merged);
                    JsonNode ours = resolved(items.path(entry.getKey()), merged);
                    items.set(entry.getKey(), join(file, entry.getKey(), item, ours));
                } else {
                    items.putIfAbsent(entry.getKey(), entry.getValue());
                }
            }
        }
    }

    /**
     * Copies a document's top-level servers and security into a path item and its operations, unless the merged
     * document has the same.
     */
    private static void inherit(ObjectNode item, ObjectNode document, ObjectNode merged) {
        if (!document.path("servers").equals(merged.path("servers"))
                && item.path("servers").isEmpty()) {
            item.set(
                    "servers",
                    document.path("servers").isEmpty()
                            ? Json.array().add(Json.object().put("url", "/"))
                            : document.get("servers"));
        }
        if (!document.path("security").equals(merged.path("security"))) {
            methodsOf(item)
                    .forEach(method -> ((ObjectNode) item.get(method))
                            .putIfAbsent(
                                    "security", document.has("security") ? document.get("security") : Json.array()));
        }
    }

    private ObjectNode join(String file, String path, ObjectNode theirs, JsonNode earlier) {
        if (!(earlier instanceof ObjectNode ours)) {
            methodsOf(theirs).forEach(method -> claim(file, path, method, theirs.get(method)));
            return theirs;
        }
        for (String field : List.of("parameters", "servers")) {
            if (!ours.path(field).equals(theirs.path(field))) {
                handDown(ours, field);
                handDown(theirs, field);
            }
        }
        methodsOf(theirs).stream()
                .filter(method -> !Json.same(ours.path(method), theirs.path(method)))
                .forEach(method -> claim(file, path, method, theirs.get(method)));
        theirs.properties().forEach(field -> ours.putIfAbsent(field.getKey(), field.getValue()));
        return ours;
    }

    /**
     * Moves a path item's servers or parameters into its operations. An operation's own servers replace the path's, and
     * its own parameters are added to the path's.
     */
    private static void handDown(ObjectNode item, String field) {
        JsonNode shared = item.remove(field);
        for (String method : shared == null ? List.<String>of() : methodsOf(item)) {
            if (((ObjectNode) item.get(method))
                                    .putIfAbsent(field, requireNonNull(shared).deepCopy())
                            instanceof ArrayNode own
                    && field.equals("parameters")) {
                List<JsonNode> inherited = Json.values(shared)
                        .filter(one -> Json.values(own).noneMatch(other -> isSameParameter(one, other)))
                        .toList();
                for (int i = 0; i < inherited.size(); i++) {
                    own.insert(i, inherited.get(i));
                }
            }
        }
    }

    private static boolean isSameParameter(JsonNode one, JsonNode other) {
        return Stream.of("$ref", "name", "in").allMatch(field -> one.path(field).equals(other.path(field)));
    }

    private void claim(String file, String path, String method, JsonNode operation) {
        String shown = method.toUpperCase(Locale.ROOT) + " " + path;
        claim(
                file,
                shown.replaceAll("\\{[^{}]*\\}", "{}"),
                shown + ", with different definitions. Remove one, or give it another path: a different base path is not enough.");
        if (operation.path("operationId").isTextual()) {
            String id = "the operation id " + Json.brief(operation.path("operationId"));
            claim(file, id, id + ". Rename one. Parley does not rename it, since tests and fixtures refer to it.");
        }
    }

    private void claim(String file, String key, String clash) {
        String owner = owners.putIfAbsent(key, file);
        if (owner != null && !owner.equals(file)) {
            throw new ParleyException("Both " + owner + " and " + file + " have " + clash);
        }
    }

    /** Returns a path item that is safe to change. A referenced one is copied from the components. */
    private static JsonNode resolved(JsonNode item, ObjectNode document) {
        String reference = item.path("$ref").asText();
        if (item instanceof ObjectNode own
                && reference.startsWith("#/")
                && document.at(Percent.decode(reference.substring(1))) instanceof ObjectNode shared) {
            return shared.deepCopy().setAll(own.deepCopy().<ObjectNode>without("$ref"));
        }
        return item;
    }

    private static List<String> methodsOf(JsonNode item) {
        return Renaming.namesIn(item).stream()
                .filter(name -> Kind.METHODS.contains(name) && item.get(name).isObject())
                .toList();
    }
}
