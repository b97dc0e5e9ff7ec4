package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares what the validator does not enforce: annotations and malformed keywords. */
final class Remarks {
    private static final Set<String> ASSERTIONS = Set.of(
            "type",
            "enum",
            "pattern",
            "required",
            "minimum",
            "maximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "minProperties",
            "maxProperties",
            "minContains",
            "maxContains");
    private static final Set<String> LISTS = Set.of("allOf", "oneOf", "anyOf", "prefixItems");

    private Remarks() {}

    static void find(Proof proof, Parts taken) {
        Parts own = proof.sent().parts();
        if (!own.all("default").stream()
                .map(Json::canonical)
                .toList()
                .equals(taken.all("default").stream().map(Json::canonical).toList())) {
            proof.add(new Gap(Gap.Weight.REMARK, Aspect.DEFAULT, "has another default"));
        }
        if (own.has("deprecated") != taken.has("deprecated")) {
            proof.add(new Gap(Gap.Weight.REMARK, Aspect.DEPRECATED, "has its deprecation changed"));
        }
        differ(proof, own, taken, "xml", Aspect.XML);
        if (own.has("contentEncoding") || taken.has("contentEncoding")) {
            compareEncodings(proof, own, taken);
        }
        if (own.has("contentMediaType") && taken.has("contentMediaType")) {
            differ(proof, own, taken, "contentMediaType", Aspect.CONTENT_ENCODING);
        }
        if (own.texts("format").contains("double") && taken.texts("format").contains("float")) {
            proof.add(new Gap(Gap.Weight.DOUBTFUL, Aspect.FORMAT, "may be a double where a float is read"));
        }
        Set<JsonNode> ownFlaws = own.list().stream().map(Remarks::malformed).collect(Collectors.toSet());
        for (Schema part : taken.list()) {
            JsonNode flaws = malformed(part);
            if (!flaws.isEmpty() && !ownFlaws.contains(flaws)) {
                proof.add(new Gap(
                        Gap.Weight.DOUBTFUL,
                        Aspect.UNDECIDED,
                        "cannot be compared, since " + Json.brief(flaws) + " at " + part + " is malformed"));
            }
        }
    }

    /** Returns the malformed keywords that the validator ignores, as they are written. */
    static JsonNode malformed(Schema schema) {
        ObjectNode flaws = Json.object();
        Node node = schema.node();
        if (node.isReference() && !node.document().all().version().hasFullJsonSchema()) {
            return flaws;
        }
        if (node.exists() && !node.value().isObject() && !node.value().isBoolean()) {
            flaws.set("schema", node.value());
        }
        for (Map.Entry<String, JsonNode> keyword : node.value().properties()) {
            if (isMalformed(schema, keyword.getKey(), keyword.getValue())) {
                flaws.set(keyword.getKey(), keyword.getValue());
            }
        }
        return flaws;
    }

    private static boolean isMalformed(Schema schema, String keyword, JsonNode value) {
        if (keyword.equals("required") && value.isBoolean()) {
            return value.booleanValue() && !schema.node().has("in");
        }
        if (keyword.equals("minimum") || keyword.equals("maximum")) {
            return !value.isNumber();
        }
        if (keyword.equals("patternProperties")) {
            return schema.named(keyword).size() != value.size();
        }
        return LISTS.contains(keyword)
                ? !value.isArray()
                : ASSERTIONS.contains(keyword) && !schema.keywords().has(keyword);
    }

    /** OpenAPI 3.0 declares base64 as a format. */
    private static void compareEncodings(Proof proof, Parts own, Parts taken) {
        if (!own.texts("format").contains("byte") && !taken.texts("format").contains("byte")) {
            differ(proof, own, taken, "contentEncoding", Aspect.CONTENT_ENCODING);
        }
    }

    private static void differ(Proof proof, Parts own, Parts taken, String keyword, Aspect aspect) {
        if (!Set.copyOf(own.all(keyword)).equals(Set.copyOf(taken.all(keyword)))) {
            proof.add(new Gap(Gap.Weight.DOUBTFUL, aspect, "has its \"" + keyword + "\" changed"));
        }
    }
}
