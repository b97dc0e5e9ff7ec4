package dev.parley.internal.schema;

import dev.parley.internal.document.Node;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Caches the schemas of one spec. Each definition has one {@link Schema} instance for each scope, so cycles can be
 * detected by identity.
 */
public final class Schemas {
    private record Key(Node node, Scope scope) {}

    private final Map<Key, Schema> known = new ConcurrentHashMap<>();

    /** Returns the schema at this node, for values sent in this direction. An absent schema allows any value. */
    public Schema at(Node node, Direction direction) {
        return at(node, Scope.of(direction));
    }

    Schema at(Node node, Scope scope) {
        if (!node.value().isObject()) {
            return new Schema(this, node, scope);
        }
        return known.computeIfAbsent(new Key(node, scope), key -> new Schema(this, node, scope));
    }
}
