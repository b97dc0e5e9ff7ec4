package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;

/** Starts the schema engine before a first check needs it, for a caller that has a thread to spare. */
public final class EngineStart {
    private EngineStart() {}

    public static void warmUp() {
        ObjectNode schema = Json.object().put("type", "object");
        schema.putObject("properties").putObject("name").put("type", "string");
        schema.putArray("required").add("name");
        Engine.compile(schema).initializeValidators();
    }
}
