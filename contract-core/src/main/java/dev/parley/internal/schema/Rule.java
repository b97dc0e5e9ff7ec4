package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;

/** A part of a schema that Parley evaluates itself, where OpenAPI or exact numbers ask for more than the engine does. */
interface Rule {
    void apply(Evaluation evaluation, JsonNode value, NodePath at);
}
