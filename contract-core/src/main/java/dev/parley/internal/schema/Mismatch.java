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

    /** The keyword's place in the spec. */
    public Node source() {
        return schema.node().get(keyword);
    }
}
