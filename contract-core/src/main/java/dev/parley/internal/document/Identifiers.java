package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An index of the {@code $id}s and anchors in one file (JSON Schema 2020-12 section 8.2). It is built when a reference
 * first needs it.
 */
final class Identifiers {
    private static final Set<String> DATA = Set.of("enum", "const", "default", "example", "examples");
    private static final Set<String> NAME_MAPS = Set.of(
            "properties", "patternProperties", "dependentSchemas", "$defs", "definitions", "schemas", "responses");

    private final Map<String, Node> byUri = new HashMap<>();
    private final Map<String, Map<String, Node>> dynamicAnchors = new HashMap<>();

    Identifiers(Node root) {
        String base = baseOf(root);
        byUri.put(base, root);
        collect(root, base, false);
    }

    /** Returns the schema resource or anchor with this absolute URI. */
    @Nullable
    Node find(String uri) {
        return byUri.get(uri);
    }

    Map<String, Node> dynamicAnchorsOf(String resource) {
        return dynamicAnchors.getOrDefault(resource, Map.of());
    }

    /** Returns the base URI for the references in this node. */
    static String baseOf(Node node) {
        Node parent = node.parent();
        return rebased(parent == null ? node.document().uri() : baseOf(parent), node);
    }

    private static String rebased(String base, Node node) {
        JsonNode id = node.value().path(node.parent() == null && node.has("$self") ? "$self" : "$id");
        if (!id.isTextual() || !node.document().all().version().hasFullJsonSchema()) {
            return base;
        }
        try {
            return Uris.resolve(base, Text.before(id.textValue(), '#'));
        } catch (IllegalArgumentException e) {
            node.warn("this $id is not a URI, so it is ignored.");
            return base;
        }
    }

    private void collect(Node node, String base, boolean holdsNames) {
        register(node, base);
        for (Node child : node.value().isArray() ? node.items() : node.members()) {
            if (child.value().isContainerNode() && (holdsNames || !DATA.contains(child.key()))) {
                collect(child, rebased(base, child), !holdsNames && NAME_MAPS.contains(child.key()));
            }
        }
    }

    private void register(Node node, String base) {
        byUri.putIfAbsent(base, node);
        String anchor = node.text("$anchor");
        if (!anchor.isEmpty()) {
            byUri.putIfAbsent(base + "#" + anchor, node);
        }
        String dynamic = node.text("$dynamicAnchor");
        if (!dynamic.isEmpty()) {
            byUri.putIfAbsent(base + "#" + dynamic, node);
            dynamicAnchors.computeIfAbsent(base, resource -> new HashMap<>()).putIfAbsent(dynamic, node);
        }
    }
}
