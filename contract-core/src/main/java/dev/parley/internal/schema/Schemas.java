package dev.parley.internal.schema;

import dev.parley.internal.document.Node;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The schemas of one spec. One definition in one scope is one {@link Schema}, so that cycles show as identity. */
public final class Schemas {
    private record Key(Node node, Scope scope) {}

    private final Map<Key, Schema> known = new ConcurrentHashMap<>();

    /** The schema at this place, for values that travel this way. An absent one admits anything. */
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
