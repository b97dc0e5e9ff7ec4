package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import java.util.List;

/**
 * One way in which a value does not fit a schema.
 *
 * @param keyword the keyword that refused it, such as {@code maxLength}
 * @param path the keys and indexes that lead to the value at fault
 * @param value that value; a missing node where a required one is absent
 */
public record Mismatch(String keyword, List<Object> path, JsonNode value, Schema schema) {
    /** What the schema asks for, to follow the word "expected". */
    public String expected() {
        return Expectations.of(this);
    }

    /** A subschema that fails evaluates nothing, so {@code unevaluatedProperties} then refuses its sound properties too. */
    boolean isUnevaluatedButDeclared() {
        Node owner = schema.node().parent();
        return keyword.equals("additionalProperties")
                && schema.node().key().equals("unevaluatedProperties")
                && owner != null
                && schema.beside(owner)
                        .shape()
                        .propertyNames()
                        .contains(path.get(path.size() - 1).toString());
    }

    /** Whether another mismatch is of the object that holds this one's property, or of something in it. */
    boolean liesBeside(Mismatch other) {
        int depth = path.size() - 1;
        return other.path.size() >= depth && other.path.subList(0, depth).equals(path.subList(0, depth));
    }

    /** The keyword's place in the spec. */
    public Node source() {
        return schema.node().get(keyword);
    }
}
