package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Response;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaKeywordsTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
        3.0.3 | {type: string, nullable: true} | null | 1 | type $
        3.0.3 | {type: string, nullable: true, enum: [a]} | "a" | null | enum $
        3.0.3 | {nullable: true, allOf: [{type: string}]} | null | 1 | type $
        3.0.3 | {properties: {a: {nullable: true, anyOf: [{type: string}]}}} | {"a": null} | {"a": 1} | type $.a
        3.1.0 | {type: string, nullable: true} | "a" | null | type $
        3.1.0 | {type: [string, "null"]} | null | true | type $
        3.0.3 | {minimum: 1, exclusiveMinimum: true} | 1.01 | 1 | exclusive-minimum $
        3.0.3 | {maximum: 1, exclusiveMaximum: false} | 1 | 1.0000000000000000001 | maximum $
        3.1.0 | {exclusiveMaximum: 9007199254740993} | 9007199254740992 | 9007199254740993 | exclusive-maximum $
        3.1.0 | {type: integer, minimum: 0} | 2.0 | -1e30 | minimum $
        3.1.0 | {type: integer} | 1e2 | 1.5 | type $
        3.1.0 | {multipleOf: 0.05} | 1.15 | 1.16 | multiple-of $
        3.1.0 | {const: {a: [1]}} | {"a": [1.0]} | {"a": [true]} | const $
        3.1.0 | {uniqueItems: true} | [1, "1", true] | [{"a": 1, "b": 2}, {"b": 2.0, "a": 1}] | unique-items $
        3.1.0 | {maxLength: 1} | "😀" | "ab" | max-length $
        3.1.0 | {prefixItems: [{type: string}], items: false} | ["a"] | ["a", 1] | not-allowed $[1]
        3.0.3 | {items: [{type: string}], additionalItems: {type: integer}} | ["a", 1] | ["a", "b"] | type $[1]
        3.1.0 | {contains: {type: string}} | [1, "a"] | [1] | contains $
        3.1.0 | {contains: {type: string}, minContains: 2} | ["b", "a"] | ["a"] | min-contains $
        3.1.0 | {contains: {type: string}, maxContains: 1} | [1, "a"] | ["a", "b"] | max-contains $
        3.1.0 | {contains: {type: string}, maxContains: 0} | "a" | ["a"] | max-contains $
        3.1.0 | {maxContains: 0, type: array} | ["a"] | "a" | type $
        3.1.0 | {dependentRequired: {a: [b]}} | {"b": 1} | {"a": 1} | dependent-required $.b
        3.0.3 | {dependencies: {a: {required: [b]}}} | {"a": 1, "b": 1} | {"a": 1} | required $.b
        3.1.0 | {propertyNames: {maxLength: 2}} | {"ab": 1} | {"a c": 1} | property-names $['a c']
        3.1.0 | {patternProperties: {'^x-': {}}, additionalProperties: false} | {"x-a": 1} | {"y": 1} | additional-properties $.y
        3.1.0 | {anyOf: [{properties: {a: {}}}, {properties: {b: {}}}], unevaluatedProperties: false} | {"a": 1, "b": 1} | {"c": 1} | additional-properties $.c
        3.1.0 | {if: {required: [a]}, then: {required: [b]}, else: {maxProperties: 0}} | {} | {"a": 1} | required $.b
        3.1.0 | {not: {type: string}} | 1 | "a" | not $
        3.1.0 | {oneOf: [{minimum: 1}, {maximum: 5}]} | 9 | 3 | one-of $
        3.1.0 | {format: int32} | -2147483648 | 2147483648 | format $
        3.1.0 | {format: uint64} | 18446744073709551615 | -1 | format $
        3.1.0 | {format: date} | "2028-02-29" | "2027-02-29" | format $
        3.1.0 | {format: date-time} | "2016-12-31t15:59:60.5-08:00" | "2016-12-31T12:00:60Z" | format $
        3.1.0 | {format: time} | "08:30:00Z" | "08:30:00" | format $
        3.1.0 | {format: email} | "a.b+c@mail.example" | "a..b@mail.example" | format $
        3.1.0 | {format: uuid} | "0A0C8A52-6f1e-4b7a-9d35-2c1e7b9a4d10" | "0a0c8a526f1e4b7a9d352c1e7b9a4d10" | format $
        3.1.0 | {format: uri} | "urn:a:b" | "/relative" | format $
        3.1.0 | {format: ipv4} | "192.0.2.1" | "192.0.2.256" | format $
        3.1.0 | {format: hostname} | "a-b.example" | "-a.example" | format $
        3.1.0 | {format: duration} | "P1DT2H" | "1 day" | format $
        3.1.0 | {format: byte} | "YQ==" | "Y Q" | format $
        3.1.0 | {format: colour, type: string} | "anything" | 1 | type $
        """)
    void aKeywordAllowsOneValueAndRejectsTheOther(
            String version, String schema, String good, String bad, String verdict) {
        Spec spec = SmallSpecs.schemas(version, "Root: " + schema);
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post(good))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post(bad))).isEqualTo(verdict);
        assertThat(ViolationCodes.ALL).contains(Text.before(verdict, ' '));
    }

    @ParameterizedTest
    @CsvSource({"3.0.3, ok", "3.1.0, max-length $"})
    void keywordsBesideAReferenceCountFromVersion31(String version, String verdict) {
        Spec spec = SmallSpecs.schemas(
                version, "Root: {$ref: '#/components/schemas/Word', maxLength: 2}\nWord: {type: string}");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("\"long\""))).isEqualTo(verdict);
    }

    @Test
    void idsAndAnchorsNameSchemas() {
        Spec spec = SmallSpecs.schemas("3.1.0", """
                Root: {properties: {a: {$ref: 'https://schemas.example/sizes/small'}, b: {$ref: '#flag'}}}
                Small: {$id: 'https://schemas.example/sizes/small', $ref: 'any', maximum: 3}
                Any: {$id: 'https://schemas.example/sizes/any', $ref: '#/$defs/whole', $defs: {whole: {type: integer}}}
                Flag: {$anchor: flag, type: boolean}
                """);
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"a\": 3, \"b\": true}")))
                .isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"a\": 4.5, \"b\": 1}")))
                .isEqualTo("maximum $.a, type $.a, type $.b");
    }

    @Test
    void aDynamicReferenceTakesTheOutermostAnchor() {
        Spec spec = SmallSpecs.schemas("3.1.0", """
                Root: {properties: {words: {$ref: 'urn:words'}, any: {$ref: 'urn:list'}}}
                List: {$id: 'urn:list', items: {$dynamicRef: '#item'}, $defs: {item: {$dynamicAnchor: item}}}
                Words: {$id: 'urn:words', $ref: 'urn:list', $defs: {item: {$dynamicAnchor: item, type: string}}}
                """);
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"words\": [\"a\", 1], \"any\": [1]}")))
                .isEqualTo("type $.words[1]");
    }

    @Test
    void hiddenPropertiesAreRequiredInTheirOwnDirectionAlone() {
        Spec spec = SmallSpecs.schemas("3.0.3", """
                Root: {allOf: [{required: [id, pin]}, {$ref: '#/components/schemas/Fields'}]}
                Fields: {properties: {id: {$ref: '#/components/schemas/Id'}, pin: {type: string, writeOnly: true}}}
                Id: {type: integer, readOnly: true}
                """);
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{}"))).isEqualTo("required $.pin");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"id\": 1, \"pin\": \"p\"}")))
                .isEqualTo("read-only? $.id");
        assertThat(SmallSpecs.verdict(spec, Response.of(200).withBody("application/json", "{\"pin\": \"p\"}")))
                .isEqualTo("required $.id, write-only $.pin");
    }

    @Test
    void aMalformedKeywordIsLeftOutWithAWarningAtItsLine() {
        Spec spec = SmallSpecs.schemas("3.0.3", "Root:\n  type: string\n  maxLength: ten\n  pattern: '('");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("1"))).isEqualTo("type $");
        assertThat(spec.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("spec:7: \"maxLength\" must be"),
                        warning -> assertThat(warning).startsWith("spec:8: this pattern"));
    }
}
