package dev.parley.internal.schema;

import dev.parley.internal.document.Node;
import dev.parley.internal.document.References;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a schema's meaning depends on besides its own text.
 *
 * @param hidden properties of this same value that a sibling {@code allOf} member hides, which none may then require
 * @param settled base schemas whose {@code oneOf} lists the schema that extends them, so that the choice is made
 * @param dynamicAnchors the outermost {@code $dynamicAnchor} of each name on the way here
 */
record Scope(Direction direction, Set<String> hidden, Set<Node> settled, Map<String, Node> dynamicAnchors) {
    static Scope of(Direction direction) {
        return new Scope(direction, Set.of(), Set.of(), Map.of());
    }

    /** The scope of a property or item. */
    Scope below() {
        return hidden.isEmpty() && settled.isEmpty() ? this : new Scope(direction, Set.of(), Set.of(), dynamicAnchors);
    }

    /** The scope inside a schema, for its own keywords and the subschemas that apply to the same value. */
    Scope inside(Node schema) {
        Set<Node> parts = Composition.parts(schema);
        Set<String> allHidden = new HashSet<>(hidden);
        Set<Node> allSettled = new HashSet<>(settled);
        for (Node part : parts) {
            for (Node property : part.get("properties").members()) {
                if (Composition.isMarked(property, direction.hidingKeyword())) {
                    allHidden.add(property.key());
                }
            }
            if (!part.equals(schema) && Composition.offersOneOf(part, parts)) {
                allSettled.add(part);
            }
        }
        return new Scope(direction, allHidden, allSettled, anchorsInside(schema));
    }

    private Map<String, Node> anchorsInside(Node schema) {
        if (!schema.document().all().version().hasFullJsonSchema()) {
            return dynamicAnchors;
        }
        Map<String, Node> anchors = new HashMap<>(References.dynamicAnchorsAround(schema));
        anchors.putAll(dynamicAnchors);
        return anchors;
    }
}
