package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.provider.internal.generated.Case.Due;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A change to one value of a request. It only proposes candidates: the validator decides which one, if any, has the
 * intended effect.
 *
 * @param description such as "above its maximum"; messages put it after the location
 * @param violationCode the single violation that it causes, or an empty string if the value stays valid
 */
record Tweak(String what, Due due, String code, Supplier<List<JsonNode>> candidates) {
    /** A value that the spec names explicitly, so the provider must accept it. */
    static Tweak named(String what, Supplier<List<JsonNode>> candidates) {
        return new Tweak(what, Due.ACCEPTANCE, "", candidates);
    }

    static Tweak valid(String what, Supplier<List<JsonNode>> candidates) {
        return new Tweak(what, Due.AN_ANSWER, "", candidates);
    }

    static Tweak invalid(String what, String code, Supplier<List<JsonNode>> candidates) {
        return new Tweak(what, Due.REFUSAL, code, candidates);
    }

    static Tweak coercible(String what, String code, Supplier<List<JsonNode>> candidates) {
        return new Tweak(what, Due.REFUSAL_OR_COERCION, code, candidates);
    }

    static Supplier<List<JsonNode>> just(JsonNode... values) {
        return () -> List.of(values);
    }

    static Supplier<List<JsonNode>> texts(String... texts) {
        return () -> Stream.of(texts).<JsonNode>map(TextNode::valueOf).toList();
    }
}
