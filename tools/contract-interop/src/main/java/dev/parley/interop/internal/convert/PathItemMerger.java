package dev.parley.interop.internal.convert;

import static dev.parley.interop.internal.convert.OpenApiObjectKind.METHODS;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Merges the operations of documents. A conflict is an error, since paths and operation ids cannot be renamed. */
final class PathItemMerger {
    private static final List<String> SECTIONS = List.of("paths", "webhooks");

    /** The file that defines each operation, by the keys that must be unique: method and path, and operation id. */
    private final Map<String, String> filesByKey = new HashMap<>();

    void registerFirst(String file, ObjectNode first) {
        SECTIONS.forEach(section -> first.path(section).properties().forEach(item -> {
            JsonNode fields = inlinePathItem(item.getValue(), first);
            methodsOf(fields).forEach(method -> registerUnique(file, item.getKey(), method, fields.get(method)));
        }));
    }

    void add(String file, ObjectNode document, ObjectNode merged) {
        for (String section : SECTIONS) {
            for (Map.Entry<String, JsonNode> entry : document.path(section).properties()) {
                ObjectNode items = merged.withObject("/" + section);
                if (inlinePathItem(entry.getValue(), document) instanceof ObjectNode item
                        && !entry.getKey().startsWith("x-")) {
                    inheritGlobalSettings(item, document, merged);
                    JsonNode existing = inlinePathItem(items.path(entry.getKey()), merged);
                    items.set(entry.getKey(), mergePathItem(file, entry.getKey(), item, existing));
                } else {
                    items.putIfAbsent(entry.getKey(), entry.getValue());
                }
            }
        }
    }

    /** Copies top-level servers and security into a path item, unless the merged document has the same. */
    private static void inheritGlobalSettings(ObjectNode item, ObjectNode document, ObjectNode merged) {
        JsonNode servers = document.path("servers");
        if (!servers.equals(merged.path("servers")) && item.path("servers").isEmpty()) {
            ObjectNode root = Json.object().put("url", "/");
            item.set("servers", servers.isEmpty() ? Json.array().add(root) : servers);
        }
        if (!document.path("security").equals(merged.path("security"))) {
            JsonNode security = document.has("security") ? document.get("security") : Json.array();
            methodsOf(item).forEach(method -> Json.child(item, method).putIfAbsent("security", security));
        }
    }

    private ObjectNode mergePathItem(String file, String path, ObjectNode incoming, JsonNode earlier) {
        if (!(earlier instanceof ObjectNode existing)) {
            methodsOf(incoming).forEach(method -> registerUnique(file, path, method, incoming.get(method)));
            return incoming;
        }
        for (String field : List.of("parameters", "servers")) {
            if (!existing.path(field).equals(incoming.path(field))) {
                moveToOperations(existing, field);
                moveToOperations(incoming, field);
            }
        }
        methodsOf(incoming).stream()
                .filter(method -> !Json.equivalent(existing.path(method), incoming.path(method)))
                .forEach(method -> registerUnique(file, path, method, incoming.get(method)));
        incoming.properties().forEach(field -> existing.putIfAbsent(field.getKey(), field.getValue()));
        return existing;
    }

    /** Moves a path's servers or parameters into its operations. Their own servers win; parameters are combined. */
    private static void moveToOperations(ObjectNode item, String field) {
        JsonNode shared = item.remove(field);
        for (String method : shared == null ? List.<String>of() : methodsOf(item)) {
            JsonNode before = Json.child(item, method)
                    .putIfAbsent(field, requireNonNull(shared).deepCopy());
            if (before instanceof ArrayNode own && field.equals("parameters")) {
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

    private void registerUnique(String file, String path, String method, JsonNode operation) {
        String route = method.toUpperCase(Locale.ROOT) + " " + path;
        String advice = "Remove one, or give it another path: a different base path is not enough.";
        registerKey(file, PathTemplates.withoutNames(route), route + ", with different definitions. " + advice);
        if (operation.path("operationId").isTextual()) {
            String id = "the operation id " + Json.abbreviate(operation.path("operationId"));
            registerKey(
                    file, id, id + ". Rename one. Parley does not rename it, since tests and fixtures refer to it.");
        }
    }

    private void registerKey(String file, String key, String conflict) {
        String owner = filesByKey.putIfAbsent(key, file);
        if (owner != null && !owner.equals(file)) {
            throw new ParleyException("Both " + owner + " and " + file + " have " + conflict);
        }
    }

    /** Returns a path item that is safe to change. A referenced one is copied from the components. */
    private static JsonNode inlinePathItem(JsonNode item, ObjectNode document) {
        if (item instanceof ObjectNode own && ComponentRenamer.targetOf(item, document) instanceof ObjectNode shared) {
            return shared.deepCopy().setAll(own.deepCopy().<ObjectNode>without("$ref"));
        }
        return item;
    }

    private static List<String> methodsOf(JsonNode item) {
        return Json.keys(item).stream()
                .filter(key -> METHODS.contains(key) && item.get(key).isObject())
                .toList();
    }
}
