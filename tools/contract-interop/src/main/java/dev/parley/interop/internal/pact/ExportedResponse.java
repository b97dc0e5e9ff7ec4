package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.MediaType;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes a fixture's expectations as the response of a Pact interaction. */
final class ExportedResponse {
    private final Response recorded;
    private final Set<String> notes;
    private final Need root = new Need();
    private final ObjectNode headers = Json.object();
    private final ObjectNode headerRules = Json.object();
    private final ExampleBody body;
    private boolean needsBody;

    private ExportedResponse(Response recorded, Set<String> notes) {
        this.recorded = recorded;
        this.notes = notes;
        this.body = new ExampleBody(notes);
    }

    static ObjectNode of(StoredFixture fixture, Optional<Endpoint> endpoint, Set<String> notes) {
        ExportedResponse out = new ExportedResponse(fixture.response(), notes);
        JsonNode json = fixture.document().path("response").path("body");
        MediaType type = MediaType.of(out.recorded.headers()).orElse(MediaType.JSON);
        endpoint.flatMap(found -> found.answer(fixture.responseStatus()))
                .flatMap(answer -> Content.covering(answer.contents(), type))
                .filter(content -> type.isJson() && !json.isMissingNode())
                .ifPresent(content ->
                        RequiredFields.add(out.root, json, content.schema().shape()));
        out.needsBody = !out.root.rule.isEmpty();
        fixture.document().path("expects").properties().forEach(rule -> out.add(rule.getKey(), rule.getValue()));
        return out.written(type, json);
    }

    private void add(String place, JsonNode rule) {
        if (rule.path("optional").asBoolean() || rule.path("some").asBoolean()) {
            notes.add(place + ": it is not checked, since Pact has no rule for a field that may be absent.");
        } else if (Places.isHeader(place)) {
            addHeader(Places.header(place), rule);
        } else {
            root.add(Places.steps(place), rule);
            needsBody = true;
        }
    }

    private void addHeader(String name, JsonNode rule) {
        if (rule.has("equals")) {
            headers.put(name, Json.text(rule.path("equals")));
            return;
        }
        String example = recorded.headers().first(name).orElse("string");
        headers.put(name, example);
        if (!rule.has("pattern") || !example.contains(",") || example.endsWith(" GMT")) {
            // Pact matches a pattern against each item of a list, so a list is compared by equality instead.
            headerRules.set(
                    name,
                    Matchers.group(List.of(Matchers.regex(rule.path("pattern").asText("^(?:.*)$"))), "AND"));
        }
    }

    private ObjectNode written(MediaType type, JsonNode json) {
        JsonNode example = recorded.hasBody() ? example(type, json) : MissingNode.getInstance();
        if (recorded.hasBody()) {
            headers.put("Content-Type", type.essence());
            headerRules.set(
                    "Content-Type",
                    Matchers.group(
                            List.of(Matchers.regex("^(?:" + ScalarRules.quoted(type.essence()) + "\\s*(;.*)?)$")),
                            "AND"));
        }
        ObjectNode response = Json.object().put("status", recorded.status());
        ObjectNode rules = Json.object();
        if (!headers.isEmpty()) {
            response.set("headers", headers);
        }
        if (!headerRules.isEmpty()) {
            rules.set("header", headerRules);
        }
        if (!example.isMissingNode()) {
            // Pact reads a string as the raw text of the body.
            response.set(
                    "body", type.isJson() && example.isValueNode() ? TextNode.valueOf(Json.compact(example)) : example);
            rules.set("body", body.rules());
        }
        return rules.isEmpty() ? response : response.set("matchingRules", rules);
    }

    private JsonNode example(MediaType type, JsonNode json) {
        if (!needsBody) {
            notes.add("body: it is not checked, since the fixture leaves that to the spec.");
            return MissingNode.getInstance();
        }
        if (type.isJson()) {
            return body.of(root, json, JsonPath.ROOT);
        }
        if (root.rule.path("equals").isTextual() && !type.isXml() && !PactMessage.isBinary(type)) {
            return root.rule.path("equals");
        }
        notes.add("body: it is not checked, since only JSON and exact text are exported.");
        return MissingNode.getInstance();
    }
}
