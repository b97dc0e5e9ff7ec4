package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Caches one {@link Schema} for each definition and scope in a spec, so that cycles can be detected by identity. */
public final class SchemaCache {
    private record Key(SpecNode node, SchemaResolutionScope scope) {}

    private final Map<Key, Schema> cache = new ConcurrentHashMap<>();

    /** Returns the schema at this node, for values sent in this direction. An absent schema allows any value. */
    public Schema at(SpecNode node, MessageDirection direction) {
        return at(node, SchemaResolutionScope.of(direction));
    }

    Schema at(SpecNode node, SchemaResolutionScope scope) {
        if (!node.value().isObject()) {
            return new Schema(this, node, scope);
        }
        return cache.computeIfAbsent(new Key(node, scope), key -> new Schema(this, node, scope));
    }

    /** Initializes the schema engine before the first validation, for a caller that has a spare thread. */
    public static void warmUp() {
        ObjectNode schema = Json.object().put("type", "object");
        schema.putObject("properties").putObject("name").put("type", "string");
        schema.putArray("required").add("name");
        JsonSchemaEngine.compile(schema).initializeValidators();
    }
}
