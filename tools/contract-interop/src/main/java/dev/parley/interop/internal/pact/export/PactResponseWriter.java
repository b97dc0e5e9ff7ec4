package dev.parley.interop.internal.pact.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.interop.internal.pact.PactScalarRuleConverter;
import java.util.Optional;
import java.util.Set;

/** Writes a fixture's expectations as the response of a Pact interaction. */
final class PactResponseWriter {
    private final Response recorded;
    private final Set<String> warnings;
    private final PactExpectationTreeNode root = new PactExpectationTreeNode();
    private final ObjectNode headers = Json.object();
    private final ObjectNode headerRules = Json.object();
    private final ObjectNode bodyRules = Json.object();
    private boolean expectsBody;

    private PactResponseWriter(Response recorded, Set<String> warnings) {
        this.recorded = recorded;
        this.warnings = warnings;
    }

    static ObjectNode write(StoredFixture fixture, Optional<Endpoint> endpoint, Set<String> warnings) {
        PactResponseWriter writer = new PactResponseWriter(fixture.response(), warnings);
        JsonNode json = fixture.document().path("response").path("body");
        MediaType type = MediaType.of(writer.recorded.headers()).orElse(MediaType.JSON);
        endpoint.flatMap(found -> found.declaredResponse(HttpPayload.of(fixture).status()))
                .flatMap(responseSpec -> DeclaredContent.bestMatch(responseSpec.contents(), type))
                .filter(content -> type.isJson() && !json.isMissingNode())
                .map(content -> content.schema().shape())
                .ifPresent(shape -> RequiredFieldExpectations.add(writer.root, JsonPath.ROOT, json, shape));
        writer.expectsBody = !writer.root.rule.isEmpty();
        fixture.document().path("expects").properties().forEach(rule -> writer.addRule(rule.getKey(), rule.getValue()));
        return writer.toJson(type, json);
    }

    private void addRule(String location, JsonNode rule) {
        if (rule.path("optional").asBoolean() || rule.path("some").asBoolean()) {
            warnings.add(location + ": it is not checked, since Pact has no rule for a field that may be absent.");
        } else if (ResponseLocations.isHeader(location)) {
            addHeader(ResponseLocations.headerName(location), rule);
        } else {
            root.add(ResponseLocations.path(location), rule);
            expectsBody = true;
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
            addHeaderRule(name, rule.path("pattern").asText("^(?:.*)$"));
        }
    }

    private void addHeaderRule(String name, String pattern) {
        headerRules.set(name, PactMatcherJson.group(PactMatcherJson.regex(pattern)));
    }

    private ObjectNode toJson(MediaType type, JsonNode json) {
        JsonNode example = recorded.hasBody() ? exampleBody(type, json) : MissingNode.getInstance();
        if (recorded.hasBody()) {
            headers.put("Content-Type", type.typeAndSubtype());
            String name = PactScalarRuleConverter.escapeRegex(type.typeAndSubtype());
            addHeaderRule("Content-Type", "^(?:" + name + "\\s*(;.*)?)$");
        }
        ObjectNode response = Json.object().put("status", recorded.status());
        ObjectNode rules = Json.object();
        Json.setIfAny(response, "headers", headers);
        Json.setIfAny(rules, "header", headerRules);
        if (!example.isMissingNode()) {
            // Pact reads a string as the raw text of the body.
            response.set(
                    "body", type.isJson() && example.isValueNode() ? TextNode.valueOf(Json.compact(example)) : example);
            rules.set("body", bodyRules);
        }
        return rules.isEmpty() ? response : response.set("matchingRules", rules);
    }

    private JsonNode exampleBody(MediaType type, JsonNode json) {
        if (!expectsBody) {
            warnings.add("body: it is not checked, since the fixture leaves that to the spec.");
            return MissingNode.getInstance();
        }
        if (type.isJson()) {
            return new PactExampleBodyWriter(bodyRules, warnings).write(root, json, JsonPath.ROOT_TEXT);
        }
        if (root.rule.path("equals").isTextual() && !type.isXml() && type.isText()) {
            return root.rule.path("equals");
        }
        warnings.add("body: it is not checked, since only JSON and exact text are exported.");
        return MissingNode.getInstance();
    }
}
