package dev.parley.internal.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import java.util.List;
import java.util.Set;

/**
 * One way in which a value does not match a schema.
 *
 * @param keyword the keyword that rejected it, such as {@code maxLength}
 * @param path the keys and indexes that lead to the invalid value
 * @param value that value; a missing node if a required value is absent
 */
public record SchemaMismatch(String keyword, List<Object> path, JsonNode value, Schema schema) {
    /** Describes what the schema requires, as text that follows the word "expected". */
    public String expected() {
        return SchemaMismatchMessages.describeExpected(this);
    }

    /** A failed subschema evaluates no property, so {@code unevaluatedProperties} rejects its valid ones too. */
    boolean isUnevaluatedButDeclared() {

        if (!keyword.equals("additionalProperties") || !schema.node().key().equals("unevaluatedProperties")) {
            return false;
        }
        SpecNode owner = requireNonNull(schema.node().parent());
        Set<String> declared = schema.inSameScope(owner).shape().propertyNames();
        return declared.contains(lastStep().toString());
    }

    /** Whether the other mismatch is at or inside the object that holds this mismatch's property. */
    boolean sharesParentWith(SchemaMismatch other) {
        int depth = path.size() - 1;
        return other.path.size() >= depth && other.path.subList(0, depth).equals(path.subList(0, depth));
    }

    Object lastStep() {
        return path.get(path.size() - 1);
    }

    /** The keyword's node in the spec. */
    public SpecNode source() {
        return schema.node().get(keyword);
    }
}
