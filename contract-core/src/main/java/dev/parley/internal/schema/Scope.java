package dev.parley.internal.schema;

import dev.parley.internal.document.Node;
import dev.parley.internal.document.References;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The context that a schema's meaning depends on, in addition to its own keywords.
 *
 * @param hiddenProperties the properties of this value that a sibling {@code allOf} member hides, so that no member may
 *     require them
 * @param resolvedBases the base schemas whose {@code oneOf} lists the subtype that extends them, so that their branch
 *     is already chosen
 * @param dynamicAnchors the outermost {@code $dynamicAnchor} of each name on the path to this schema
 */
record Scope(Direction direction, Set<String> hidden, Set<Node> settled, Map<String, Node> dynamicAnchors) {
    static Scope of(Direction direction) {
        return new Scope(direction, Set.of(), Set.of(), Map.of());
    }

    /** Returns the scope of a property or array item. */
    Scope below() {
        return hidden.isEmpty() && settled.isEmpty() ? this : new Scope(direction, Set.of(), Set.of(), dynamicAnchors);
    }

    /** Returns the scope inside a schema, for its own keywords and for the subschemas that apply to the same value. */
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
