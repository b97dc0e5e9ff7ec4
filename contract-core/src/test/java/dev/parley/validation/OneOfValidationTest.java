package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneOfValidationTest {
    private static final String ANIMALS = """
            Owl: {allOf: [{$ref: '#/components/schemas/Root'}, {properties: {span: {type: integer}}}]}
            Elk: {allOf: [{$ref: '#/components/schemas/Root'}, {required: [tines]}]}
            Root:
              type: object
              properties: {kind: {type: string}}
              oneOf: [{$ref: '#/components/schemas/Owl'}, {$ref: '#/components/schemas/Elk'}]
              discriminator: {propertyName: kind, mapping: {bird: '#/components/schemas/Owl', deer: Elk}%s}
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        {"kind": "bird", "tines": 3} | ok
        {"kind": "Elk", "tines": 3} | ok
        {"kind": "deer"} | required $.tines
        {"kind": "bird", "span": "wide", "tines": 3} | type $.span
        {"kind": "fish"} | discriminator $.kind
        {} | discriminator $.kind
        """)
    void theDiscriminatorPicksTheBranchThoughEachExtendsTheBase(String body, String verdict) {
        assertThat(SmallSpecs.verdict(SmallSpecs.schemas("3.0.3", ANIMALS.formatted("")), SmallSpecs.post(body)))
                .isEqualTo(verdict);
    }

    @Test
    void theDefaultMappingTakesAnyOtherValue() {
        Spec spec = SmallSpecs.schemas("3.2.0", ANIMALS.formatted(", defaultMapping: Elk"));
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"kind\": \"fish\"}")))
                .isEqualTo("required $.tines");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        {"by": "card", "number": 1, "expiry": 2} | type $.expiry, type $.number
        {"by": "cash"} | required $.till
        {"iban": 5} | type $.iban
        "ab" | min-length $
        true | type $
        """)
    void withoutADiscriminatorOnlyTheClosestBranchIsReported(String body, String verdict) {
        Spec spec = SmallSpecs.schemas("3.1.0", """
                Root:
                  oneOf:
                    - {type: string, minLength: 3}
                    - {type: object, required: [by, till], properties: {by: {const: cash}}}
                    - {type: object, required: [by], properties: {by: {enum: [card]}, number: {type: string}, expiry: {type: string}}}
                    - {type: object, required: [iban], properties: {iban: {type: string}, by: {const: bank}}}
                """);
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post(body))).isEqualTo(verdict);
    }

    @Test
    void aFailedBranchDoesNotMakeItsOtherPropertiesUnevaluated() {
        Spec spec = SmallSpecs.schemas(
                "3.1.0",
                "Root: {unevaluatedProperties: false, oneOf: [{required: [a], properties: {a: {type: string}, b: {}}}, {required: [c], properties: {c: {}}}]}");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"a\": 1, \"b\": 1, \"z\": 1}")))
                .isEqualTo("additional-properties $.z, type $.a");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"b\": 1, \"c\": 1}")))
                .isEqualTo("additional-properties $.b");
    }

    @Test
    void aReadOnlyPropertyDoesNotAffectWhichBranchMatches() {
        Spec spec = SmallSpecs.schemas(
                "3.1.0",
                "Root: {unevaluatedProperties: false, oneOf: [{required: [a], properties: {a: {}, id: {readOnly: true}}}, {required: [b]}]}");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"a\": 1, \"id\": 1}")))
                .isEqualTo("read-only? $.id");
    }
}
