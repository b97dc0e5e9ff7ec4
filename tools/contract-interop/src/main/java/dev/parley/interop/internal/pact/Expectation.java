package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Content;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.MediaType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Converts what one Pact interaction requires of a response to the rules of {@code expects}. */
final class Expectation {
    private static final Set<String> TRANSFER =
            Set.of("content-length", "content-encoding", "transfer-encoding", "connection", "keep-alive");

    private final MatchingRules matching;
    private final Set<String> notes;
    private final BodyRules body;
    private final Map<String, JsonNode> rules = new TreeMap<>();

    /** @param warnings receives a message for each thing that Pact checks but the rules do not */
    Expectation(Response example, List<Content> contents, MatchingRules matching, Set<String> notes) {
        this.matching = matching;
        this.notes = notes;
        this.body = new BodyRules(notes);
        example.headers()
                .names()
                .forEach(name ->
                        addHeader(name, String.join(", ", example.headers().all(name))));
        if (example.hasBody()) {
            addBody(example, contents);
        }
        if (matching.hasStatusRule()) {
            notes.add("status: it must be " + example.status() + ", although Pact allows other statuses too.");
        }
    }

    ObjectNode rules() {
        return Json.object().setAll(rules);
    }

    boolean isPlaceholder(List<Object> steps) {
        return body.isPlaceholder(steps);
    }

    private void addHeader(String name, String value) {
        String lower = name.toLowerCase(Locale.ROOT);
        String place = "header " + lower;
        Optional<RuleGroup> group = matching.header(name).filter(found -> !found.isOnly("equality"));
        if (TRANSFER.contains(lower)) {
            notes.add(place + ": it is not checked, since it is a transport header.");
        } else if (lower.equals("content-type")) {
            if (group.isEmpty() && !MediaType.parse(value).parameters().isEmpty()) {
                notes.add(place + ": its parameters, such as the charset, are not checked.");
            }
        } else if (lower.equals("set-cookie")) {
            rules.put(place, Json.object());
            notes.add(place + ": it only has to be present, since a cookie is secret.");
        } else if (group.isPresent()) {
            ObjectNode rule =
                    ScalarRules.of(group.get(), TextNode.valueOf(value), note -> notes.add(place + ": " + note));
            rules.put(place, rule.has("pattern") ? rule : rule.without("type"));
        } else if (value.contains(",") && !value.endsWith(" GMT")) {
            // Pact compares the items of a list and ignores the spaces between them.
            String items = Text.split(value, ",").stream()
                    .map(item -> ScalarRules.quoted(item.strip()))
                    .collect(Collectors.joining(", *"));
            rules.put(place, Json.object().put("type", "string").put("pattern", "^(?:" + items + ")$"));
        } else {
            rules.put(place, Json.object().put("equals", value));
        }
    }

    /** Parses the example as replay will parse the provider's response, so that both have the same JSON paths. */
    private void addBody(Response example, List<Content> contents) {
        MediaType type = MediaType.of(example.headers()).orElse(MediaType.JSON);
        if (type.isJson()) {
            rules.putAll(body.of(Json.parse(example.bodyText()), matching));
            return;
        }
        if (PactMessage.isBinary(type)) {
            notes.add("body: its bytes are not compared.");
            return;
        }
        JsonNode value = Bodies.read(contents, example.headers(), example.body())
                .filter(read -> read.kind() != Body.Kind.OPAQUE)
                .map(Body::value)
                .orElse(TextNode.valueOf(example.bodyText()));
        if (type.isXml() && value.isTextual()) {
            notes.add("body: it is not compared, since the spec does not describe this XML.");
        } else if (value.isContainerNode() && matching.hasBodyRules()) {
            rules.putAll(body.of(value, MatchingRules.byType()));
            notes.add(
                    "body: only its fields and their types are checked, since Parley reads matching rules only for JSON and text.");
        } else {
            rules.putAll(body.of(value, matching));
        }
    }
}
