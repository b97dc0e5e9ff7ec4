package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Converts what one Pact interaction requires of a response to the rules of {@code expects}. */
final class PactExpectationConverter {
    private static final Set<String> TRANSPORT_HEADERS =
            Set.of("content-length", "content-encoding", "transfer-encoding", "connection", "keep-alive");

    private final PactMatchingRules matchingRules;
    private final Set<String> warnings;
    private final PactBodyRuleConverter bodyConverter;
    private final Map<String, JsonNode> rules = new TreeMap<>();

    /** @param warnings receives a message for each thing that Pact checks but the rules do not */
    PactExpectationConverter(
            Response example, List<DeclaredContent> contents, PactMatchingRules matchingRules, Set<String> warnings) {
        this.matchingRules = matchingRules;
        this.warnings = warnings;
        this.bodyConverter = new PactBodyRuleConverter(warnings);
        Headers headers = example.headers();
        headers.names().forEach(name -> addHeader(name, String.join(", ", headers.all(name))));
        if (example.hasBody()) {
            addBody(example, contents);
        }
        if (matchingRules.hasStatusRule()) {
            warnings.add("status: it must be " + example.status() + ", although Pact allows other statuses too.");
        }
    }

    ObjectNode rules() {
        return Json.object().setAll(rules);
    }

    boolean isTypeOnly(JsonPath path) {
        return bodyConverter.isTypeOnly(path);
    }

    private void addHeader(String name, String value) {
        String lower = name.toLowerCase(Locale.ROOT);
        String location = "header " + lower;
        Optional<PactMatcherGroup> group = matchingRules.header(name).filter(found -> !found.hasOnly("equality"));
        if (TRANSPORT_HEADERS.contains(lower)) {
            warnings.add(location + ": it is not checked, since it is a transport header.");
        } else if (lower.equals("content-type")) {
            if (group.isEmpty() && !MediaType.parse(value).parameters().isEmpty()) {
                warnings.add(location + ": its parameters, such as the charset, are not checked.");
            }
        } else if (lower.equals("set-cookie")) {
            rules.put(location, Json.object());
            warnings.add(location + ": it only has to be present, since a cookie is secret.");
        } else if (group.isPresent()) {
            ObjectNode rule = PactScalarRuleConverter.convert(
                    group.get(), TextNode.valueOf(value), warning -> warnings.add(location + ": " + warning));
            rules.put(location, rule.has("pattern") ? rule : rule.without("type"));
        } else if (value.contains(",") && !value.endsWith(" GMT")) {
            // Pact compares the items of a list and ignores the spaces between them.
            String items = Text.split(value, ",").stream()
                    .map(item -> PactScalarRuleConverter.escapeRegex(item.strip()))
                    .collect(Collectors.joining(", *"));
            rules.put(location, Json.object().put("type", "string").put("pattern", "^(?:" + items + ")$"));
        } else {
            rules.put(location, Json.object().put("equals", value));
        }
    }

    /** Parses the example as replay will parse the provider's response, so that both have the same JSON paths. */
    private void addBody(Response example, List<DeclaredContent> contents) {
        MediaType type = MediaType.of(example.headers()).orElse(MediaType.JSON);
        if (type.isJson()) {
            rules.putAll(bodyConverter.convert(Json.parse(example.bodyText()), matchingRules));
            return;
        }
        if (!type.isText()) {
            warnings.add("body: its bytes are not compared.");
            return;
        }
        JsonNode value = BodyCodec.read(contents, example.headers(), example.body())
                .filter(read -> read.kind() != DecodedBody.Kind.OPAQUE)
                .map(DecodedBody::value)
                .orElse(TextNode.valueOf(example.bodyText()));
        if (type.isXml() && value.isTextual()) {
            warnings.add("body: it is not compared, since the spec does not describe this XML.");
        } else if (value.isContainerNode() && matchingRules.hasBodyRules()) {
            rules.putAll(bodyConverter.convert(value, PactMatchingRules.byType()));
            warnings.add(
                    "body: only its fields and their types are checked, since Parley reads matching rules only for JSON and text.");
        } else {
            rules.putAll(bodyConverter.convert(value, matchingRules));
        }
    }
}
