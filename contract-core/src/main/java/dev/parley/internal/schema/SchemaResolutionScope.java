package dev.parley.internal.schema;

import dev.parley.internal.document.ReferenceResolver;
import dev.parley.internal.document.SpecNode;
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
record SchemaResolutionScope(
        MessageDirection direction,
        Set<String> hiddenProperties,
        Set<SpecNode> resolvedBases,
        Map<String, SpecNode> dynamicAnchors) {
    static SchemaResolutionScope of(MessageDirection direction) {
        return new SchemaResolutionScope(direction, Set.of(), Set.of(), Map.of());
    }

    /** Returns the scope of a property or array item. */
    SchemaResolutionScope forMember() {
        boolean isUnchanged = hiddenProperties.isEmpty() && resolvedBases.isEmpty();
        return isUnchanged ? this : new SchemaResolutionScope(direction, Set.of(), Set.of(), dynamicAnchors);
    }

    /** Returns the scope inside a schema, for its own keywords and for the subschemas that apply to the same value. */
    SchemaResolutionScope enter(SpecNode schema) {
        Set<SpecNode> parts = SchemaComposition.flatten(schema);
        Set<String> allHidden = new HashSet<>(hiddenProperties);
        Set<SpecNode> allResolved = new HashSet<>(resolvedBases);
        for (SpecNode part : parts) {
            for (SpecNode property : part.get("properties").members()) {
                if (SchemaComposition.hasFlag(property, direction.hidingKeyword())) {
                    allHidden.add(property.key());
                }
            }
            if (!part.equals(schema) && SchemaComposition.listsSubtypeAsBranch(part, parts)) {
                allResolved.add(part);
            }
        }
        return new SchemaResolutionScope(direction, allHidden, allResolved, anchorsInside(schema));
    }

    private Map<String, SpecNode> anchorsInside(SpecNode schema) {
        if (!schema.specVersion().hasFullJsonSchema()) {
            return dynamicAnchors;
        }
        Map<String, SpecNode> anchors = new HashMap<>(ReferenceResolver.enclosingDynamicAnchors(schema));
        anchors.putAll(dynamicAnchors);
        return anchors;
    }
}
