package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An index of the {@code $id}s and anchors in one file (JSON Schema 2020-12 section 8.2), built on first use. */
final class SchemaIdIndex {
    private static final Set<String> DATA_KEYWORDS = Set.of("enum", "const", "default", "example", "examples");
    private static final Set<String> NAME_MAP_KEYWORDS = Set.of(
            "properties", "patternProperties", "dependentSchemas", "$defs", "definitions", "schemas", "responses");

    private final Map<String, SpecNode> byUri = new HashMap<>();
    private final Map<String, Map<String, SpecNode>> dynamicAnchors = new HashMap<>();

    SchemaIdIndex(SpecNode root) {
        String base = baseUriOf(root);
        byUri.put(base, root);
        collect(root, base, false);
    }

    /** Returns the schema resource or anchor with this absolute URI. */
    @Nullable
    SpecNode find(String uri) {
        return byUri.get(uri);
    }

    Map<String, SpecNode> dynamicAnchorsOf(String resource) {
        return dynamicAnchors.getOrDefault(resource, Map.of());
    }

    /** Returns the base URI for the references in this node. */
    static String baseUriOf(SpecNode node) {
        SpecNode parent = node.parent();
        return applyId(parent == null ? node.document().uri() : baseUriOf(parent), node);
    }

    private static String applyId(String base, SpecNode node) {
        JsonNode id = node.value().path(node.parent() == null && node.has("$self") ? "$self" : "$id");
        if (!id.isTextual() || !node.specVersion().hasFullJsonSchema()) {
            return base;
        }
        try {
            return SpecUris.resolve(base, Text.before(id.textValue(), '#'));
        } catch (IllegalArgumentException e) {
            node.warn("this $id is not a URI, so it is ignored.");
            return base;
        }
    }

    private void collect(SpecNode node, String base, boolean isNameMap) {
        register(node, base);
        for (SpecNode child : node.children()) {
            if (child.value().isContainerNode() && (isNameMap || !DATA_KEYWORDS.contains(child.key()))) {
                collect(child, applyId(base, child), !isNameMap && NAME_MAP_KEYWORDS.contains(child.key()));
            }
        }
    }

    private void register(SpecNode node, String base) {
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
