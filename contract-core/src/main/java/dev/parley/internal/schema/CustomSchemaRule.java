package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;

/** A schema check that Parley runs itself, because OpenAPI or exact numbers need more than the engine provides. */
interface CustomSchemaRule {
    void apply(SchemaValidationRun run, JsonNode value, NodePath at);
}
