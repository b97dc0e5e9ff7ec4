package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTest {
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
        assertThat(Probe.verdict(Probe.schemas("3.0.3", ANIMALS.formatted("")), Probe.post(body)))
                .isEqualTo(verdict);
    }

    @Test
    void theDefaultMappingTakesAnyOtherValue() {
        Spec spec = Probe.schemas("3.2.0", ANIMALS.formatted(", defaultMapping: Elk"));
        assertThat(Probe.verdict(spec, Probe.post("{\"kind\": \"fish\"}"))).isEqualTo("required $.tines");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        {"by": "card", "number": 1, "expiry": 2} | type $.expiry, type $.number
        {"by": "cash"} | required $.till
        {"iban": 5} | type $.iban
        "ab" | min-length $
        true | type $
        """)
    void withoutADiscriminatorOnlyTheMeantBranchIsReported(String body, String verdict) {
        Spec spec = Probe.schemas("3.1.0", """
                Root:
                  oneOf:
                    - {type: string, minLength: 3}
                    - {type: object, required: [by, till], properties: {by: {const: cash}}}
                    - {type: object, required: [by], properties: {by: {enum: [card]}, number: {type: string}, expiry: {type: string}}}
                    - {type: object, required: [iban], properties: {iban: {type: string}, by: {const: bank}}}
                """);
        assertThat(Probe.verdict(spec, Probe.post(body))).isEqualTo(verdict);
    }

    @Test
    void aFailedBranchDoesNotMakeItsOtherPropertiesUnevaluated() {
        Spec spec = Probe.schemas(
                "3.1.0",
                "Root: {unevaluatedProperties: false, oneOf: [{required: [a], properties: {a: {type: string}, b: {}}}, {required: [c], properties: {c: {}}}]}");
        assertThat(Probe.verdict(spec, Probe.post("{\"a\": 1, \"b\": 1, \"z\": 1}")))
                .isEqualTo("additional-properties $.z, type $.a");
        assertThat(Probe.verdict(spec, Probe.post("{\"b\": 1, \"c\": 1}"))).isEqualTo("additional-properties $.b");
    }

    @Test
    void aReadOnlyPropertySwaysNoComposition() {
        Spec spec = Probe.schemas(
                "3.1.0",
                "Root: {unevaluatedProperties: false, oneOf: [{required: [a], properties: {a: {}, id: {readOnly: true}}}, {required: [b]}]}");
        assertThat(Probe.verdict(spec, Probe.post("{\"a\": 1, \"id\": 1}"))).isEqualTo("read-only? $.id");
    }
}
