package dev.parley.internal.schema;

import static dev.parley.internal.schema.SchemaComposition.referenceTarget;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Selects the branch of a {@code oneOf} or {@code anyOf} by the value of one property.
 *
 * @param mapping the schema for each value: first the explicit mappings, then those implied by the branches' references
 * @param fallback the schema for any other value, if there is one (OpenAPI 3.2's {@code defaultMapping})
 * @param isClosed whether only the mapping distinguishes the branches, so that any other value is invalid
 */
public record Discriminator(String property, Map<String, Schema> mapping, Optional<Schema> fallback, boolean isClosed) {
    static Optional<Discriminator> of(Schema owner) {
        SpecNode declared = owner.node().get("discriminator");
        String property = declared.text("propertyName");
        List<Schema> branches = owner.children(owner.node().has("oneOf") ? "oneOf" : "anyOf");
        boolean isUsable = !property.isEmpty() && !branches.isEmpty();
        if (!isUsable || !owner.shape().propertyNames().contains(property)) {
            return Optional.empty();
        }
        Map<String, Schema> mapping = new LinkedHashMap<>();
        for (SpecNode entry : declared.get("mapping").members()) {
            resolveMapping(entry, owner, branches).ifPresent(branch -> mapping.put(entry.key(), branch));
        }
        boolean isClosed = true;
        for (Schema branch : branches) {
            Optional<SpecNode> target = referenceTarget(branch.node());
            target.ifPresent(named -> mapping.putIfAbsent(named.key(), branch));
            isClosed &= target.isPresent()
                    && branch.shape().property(property).allowedValues().isEmpty();
        }
        SpecNode fallback = declared.get("defaultMapping");
        Optional<Schema> otherwise = fallback.exists() ? resolveMapping(fallback, owner, branches) : Optional.empty();
        return Optional.of(new Discriminator(property, mapping, otherwise, isClosed));
    }

    /** Returns the schema that this object's discriminator property selects. */
    public Optional<Schema> select(JsonNode object) {
        JsonNode value = object.path(property);
        Schema chosen = value.isValueNode() ? mapping.get(value.asText()) : null;
        return chosen != null ? Optional.of(chosen) : fallback;
    }

    /** The value of a mapping is a component name or a reference. */
    private static Optional<Schema> resolveMapping(SpecNode entry, Schema owner, List<Schema> branches) {
        SpecNode schemas = entry.specRoot().get("components").get("schemas");
        SpecNode component = schemas.get(entry.value().asText());
        try {
            SpecNode target = component.exists() ? component : entry.referenceTarget();
            Optional<Schema> branch = branches.stream()
                    .filter(candidate -> referenceTarget(candidate.node()).equals(Optional.of(target)))
                    .findFirst();
            return branch.isPresent() || target.equals(owner.node()) ? branch : Optional.of(owner.inSameScope(target));
        } catch (InvalidSpecException alreadyReported) {
            return Optional.empty();
        }
    }
}
