package dev.parley.internal.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonPath;
import java.util.Set;

/**
 * One way in which a value does not match a schema.
 *
 * @param keyword the keyword that rejected it, such as {@code maxLength}
 * @param path the location of the invalid value
 * @param value that value; a missing node if a required value is absent
 */
public record SchemaMismatch(String keyword, JsonPath path, JsonNode value, Schema schema) {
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
        return other.path.startsWith(path.parent());
    }

    Object lastStep() {
        return path.last();
    }

    /** The keyword's node in the spec. */
    public SpecNode source() {
        return schema.node().get(keyword);
    }
}
