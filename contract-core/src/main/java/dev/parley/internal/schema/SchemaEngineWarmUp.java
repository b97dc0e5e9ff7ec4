package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;

/** Initializes the schema engine before the first validation, for a caller that has a spare thread. */
public final class SchemaEngineWarmUp {
    private SchemaEngineWarmUp() {}

    public static void warmUp() {
        ObjectNode schema = Json.object().put("type", "object");
        schema.putObject("properties").putObject("name").put("type", "string");
        schema.putArray("required").add("name");
        JsonSchemaEngine.compile(schema).initializeValidators();
    }
}
