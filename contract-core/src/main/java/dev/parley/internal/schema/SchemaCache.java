package dev.parley.internal.schema;

import dev.parley.internal.document.SpecNode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Caches the schemas of one spec. Each definition has one {@link Schema} instance for each scope, so cycles can be
 * detected by identity.
 */
public final class SchemaCache {
    private record Key(SpecNode node, SchemaScope scope) {}

    private final Map<Key, Schema> cache = new ConcurrentHashMap<>();

    /** Returns the schema at this node, for values sent in this direction. An absent schema allows any value. */
    public Schema at(SpecNode node, MessageDirection direction) {
        return at(node, SchemaScope.of(direction));
    }

    Schema at(SpecNode node, SchemaScope scope) {
        if (!node.value().isObject()) {
            return new Schema(this, node, scope);
        }
        return cache.computeIfAbsent(new Key(node, scope), key -> new Schema(this, node, scope));
    }
}
