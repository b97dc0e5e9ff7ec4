package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.validation.Codes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Creates the mutations for one location: those that apply to any value, and those for its type. */
final class Tweaks {
    private Tweaks() {}

    static List<Tweak> of(Site site, JsonNode value, long seed) {
        List<Tweak> tweaks = new ArrayList<>();
        if (site.path().size() <= 1) {
            tweaks.add(Tweak.valid("set", Tweak.just(value)));
        }
        if (!site.isInPath()
                && (site.path().isEmpty() || site.path().get(site.path().size() - 1) instanceof String)) {
            String code = !site.path().isEmpty()
                    ? "required"
                    : site.body() == null ? Codes.MISSING_PARAMETER : Codes.MISSING_BODY;
            tweaks.add(Tweak.invalid("left out", code, Tweak.just(MissingNode.getInstance())));
        }
        if (site.shape().isBinary()) {
            return tweaks;
        }
        if (site.parameter() != null && site.path().isEmpty()) {
            site.parameter()
                    .examples()
                    .forEach((name, example) ->
                            tweaks.add(Tweak.valid(("as its example " + name).strip(), Tweak.just(example))));
        }
        addAllowedValues(site, value, tweaks);
        addTypes(site, value, tweaks);
        for (Schema schema : site.shape().schemas()) {
            addBranches(site, schema, seed, tweaks);
            if (value.isNumber()) {
                NumberTweaks.add(schema, site.shape(), value.decimalValue(), tweaks);
            } else if (value.isTextual()) {
                new TextTweaks(site, schema, value.textValue(), seed).addTo(tweaks);
            } else if (value.isContainerNode()) {
                ContainerTweaks.add(site, schema, value, seed, tweaks);
            }
        }
        return tweaks;
    }

    /** Generates a value for a location. The list is empty if no value conforms to the schemas. */
    static List<JsonNode> generated(Site site, List<Schema> all, Mode mode) {
        try {
            Values values = site.isTyped() ? Values.of(mode) : Values.of(mode).asText();
            return List.of(values.generate(all, List.of(), site.name()));
        } catch (ParleyException nothingFits) {
            return List.of();
        }
    }

    private static void addAllowedValues(Site site, JsonNode value, List<Tweak> tweaks) {
        List<JsonNode> allowed =
                site.shape().allowedValues().stream().distinct().toList();
        allowed.stream()
                .filter(each -> site.isTyped() || !each.isNull())
                .forEach(each -> tweaks.add(Tweak.named("as " + Json.brief(each), Tweak.just(each))));
        if (value.isBoolean()) {
            tweaks.add(
                    Tweak.valid("as " + !value.booleanValue(), Tweak.just(BooleanNode.valueOf(!value.booleanValue()))));
        }
        if (allowed.isEmpty()) {
            return;
        }
        List<JsonNode> others = new ArrayList<>();
        if (value.isTextual()) {
            Stream.of("unlisted", "Z".repeat(Math.max(1, value.textValue().length())))
                    .forEach(text -> others.add(TextNode.valueOf(text)));
        } else if (value.isBoolean()) {
            others.add(BooleanNode.valueOf(!value.booleanValue()));
        }
        allowed.stream()
                .filter(JsonNode::isNumber)
                .map(JsonNode::decimalValue)
                .max(Comparator.naturalOrder())
                .ifPresent(most -> others.add(NumberTweaks.node(most.add(BigDecimal.ONE))));
        tweaks.add(Tweak.invalid(
                "outside its enum", site.shape().keyword("enum").isMissingNode() ? "const" : "enum", () -> others));
    }

    private static void addTypes(Site site, JsonNode value, List<Tweak> tweaks) {
        JsonNode word = TextNode.valueOf("abc");
        if (!site.isTyped()) {
            if (value.isNumber() || value.isBoolean()) {
                tweaks.add(Tweak.invalid("of a wrong type", "type", Tweak.just(word)));
            }
            return;
        }
        JsonNode object = Json.object().put("a", 1);
        JsonNode array = Json.array().add(1).add(2);
        tweaks.add(Tweak.invalid(
                "of a wrong type",
                "type",
                value.isObject()
                        ? Tweak.just(array, BooleanNode.TRUE)
                        : value.isTextual() || value.isArray() ? Tweak.just(object) : Tweak.just(word, object)));
        tweaks.add(Tweak.valid("as null", Tweak.just(NullNode.instance)));
        tweaks.add(Tweak.coercible("as null", "type", Tweak.just(NullNode.instance)));
        if (value.isTextual()) {
            tweaks.add(Tweak.coercible("as a number", "type", Tweak.just(IntNode.valueOf(12345))));
        } else if (value.isNumber() || value.isBoolean()) {
            tweaks.add(Tweak.coercible("in quotes", "type", Tweak.texts(Json.text(value))));
        }
    }

    private static void addBranches(Site site, Schema schema, long seed, List<Tweak> tweaks) {
        for (String keyword : Schema.CHOICES) {
            List<Schema> branches = schema.children(keyword);
            for (int i = 0; i < branches.size(); i++) {
                List<Schema> both = List.of(schema, branches.get(i));
                tweaks.add(Tweak.valid(
                        "as branch " + (i + 1) + " of its " + keyword,
                        () -> generated(site, both, new Mode(seed, false, false))));
            }
        }
    }
}
