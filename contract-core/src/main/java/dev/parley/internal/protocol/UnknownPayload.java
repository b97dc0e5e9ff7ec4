package dev.parley.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.util.List;

/** The payload of a protocol that is not installed. It keeps its id, and is shown as JSON. */
record UnknownPayload(JsonNode fixture) implements Payload {
    @Override
    public String id() {
        return fixture.path("id").asText();
    }

    @Override
    public String summary() {
        return fixture.path("operation").asText() + " (unknown protocol " + Protocol.nameIn(fixture) + ")";
    }

    @Override
    public List<Part> parts() {
        return List.of(new Part(FIELD, summary(), Json.object().set("body", fixture.get(FIELD))));
    }
}
