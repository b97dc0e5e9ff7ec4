package dev.parley.internal.generation.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.json.Json;
import dev.parley.internal.schema.FormatValidators;
import dev.parley.internal.schema.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeywordGenerationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: integer, multipleOf: 7, minimum: 1000, maximum: 1006}",
                "{type: number, multipleOf: 0.01, exclusiveMinimum: 0.1, exclusiveMaximum: 0.12}",
                "{type: number, exclusiveMinimum: 0.00001, exclusiveMaximum: 0.00002}",
                "{type: integer, allOf: [{multipleOf: 1.5}, {multipleOf: 4}], maximum: -100}",
                "{type: integer, format: int64, minimum: 9223372036854775807}",
                "{type: integer, format: uint64, exclusiveMinimum: 18446744073709551614}",
                "{type: integer, format: int8, minimum: 120}",
                "{type: array, uniqueItems: true, minItems: 20, items: {type: integer, minimum: 1, maximum: 20}}",
                "{type: array, uniqueItems: true, minItems: 2, items: {type: boolean}}",
                "{type: array, uniqueItems: true, minItems: 3, items: {enum: [a, b, c]}}",
                "{type: array, uniqueItems: true, minItems: 3, items: {type: object, properties: {a: {type: integer}}}}",
                "{type: array, uniqueItems: true, minItems: 40, items: {type: string, example: a}}",
                "{type: array, prefixItems: [{const: 1}, {type: string}], items: false, minItems: 2}",
                "{type: array, items: {type: integer}, contains: {minimum: 900}, minContains: 2, maxContains: 2, minItems: 5}",
                "{type: array, prefixItems: [{type: string}], unevaluatedItems: {const: 3}, minItems: 3}",
                "{type: object, minProperties: 3, propertyNames: {pattern: '^[A-Z]{2}$'}, additionalProperties: {type: integer}}",
                "{type: object, minProperties: 2, patternProperties: {'^x-': {type: boolean}}, additionalProperties: false}",
                "{type: object, maxProperties: 1, required: [b], properties: {a: {}, b: {}}}",
                "{type: object, required: [a], dependentRequired: {a: [b], b: [c]}, dependentSchemas: {c: {properties: {b: {const: 4}}}}}",
                "{type: object, allOf: [{properties: {a: {type: string}}}], unevaluatedProperties: {const: 1}, required: [a, b]}",
                "{type: object, properties: {a: {}, b: {}}, oneOf: [{required: [a]}, {required: [b]}]}",
                "{oneOf: [{type: object, properties: {a: {type: string}}}, {type: object, properties: {b: {type: string}}}]}",
                "{oneOf: [{type: integer}, {type: number}]}",
                "{type: integer, oneOf: [{multipleOf: 2}, {multipleOf: 3}], not: {maximum: 5000}}",
                "{type: object, properties: {a: {}, b: {}}, not: {anyOf: [{required: [a]}, {required: [b]}]}}",
                "{type: object, required: [k], properties: {k: {enum: [a, b]}}, allOf: [{if: {properties: {k: {const: a}}}, then: {required: [x]}}, {if: {properties: {k: {const: b}}}, then: {required: [y]}}]}",
                "{type: integer, if: {minimum: 0}, then: false, else: {multipleOf: 11}}",
                "{type: string, enum: [long, s, 3], maxLength: 1}",
                "{type: string, minLength: 5000}",
                "{type: string, maxLength: 0}",
                "{type: string, allOf: [{pattern: '^a'}, {pattern: 'z$'}, {pattern: '\\d'}], maxLength: 4}",
                "{type: string, format: email, maxLength: 12}",
                "{type: string, format: email, pattern: '@corp\\.test$'}",
                "{type: string, format: uri, minLength: 90}",
                "{type: string, format: uri, pattern: '^s3://'}",
                "{type: string, format: date-time, pattern: '^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z$'}",
                "{type: string, format: byte, minLength: 101, maxLength: 104}"
            })
    void aValueIsFoundForEverySeed(String yaml) {
        Schema schema = SampleSchemas.schema(yaml);
        assertThat(SampleSchemas.values(schema)).allMatch(schema::allows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            ^[A-Z]{2}\\d{2}[A-Z0-9]{1,30}$                          ~ 30 ~ 31
            ^(\\d{3}-)+\\d$                                          ~ 20 ~ 22
            ^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[!@#]).{8,}$        ~ 8  ~ 8
            ^(?=.{20,24}$)[a-z]+(\\.[a-z]+)*$                        ~ 0  ~ 99
            ^(?!aws:)(?!.*--)[a-z-]+(?<!-)$                          ~ 3  ~ 9
            ^(a|bb|ccc)-\\1$                                         ~ 7  ~ 7
            ^(?<q>[xy])\\w+\\k<q>$                                   ~ 0  ~ 9
            ^\\p{Lu}[\\u4e00-\\u9fa5]{2}[\\uD83D\\uDE00-\\uD83D\\uDE4F]$ ~ 4 ~ 4
            ^[^\\w\\s]{3}\\b[a-z]$                                   ~ 0  ~ 9
            abc                                                      ~ 10 ~ 10
            abc$                                                     ~ 10 ~ 10
            ^id:(?=[^:]+:db:\\d{12}:)([a-z0-9]*:){3}.*$              ~ 8  ~ 99
            ^$|^x{40}$                                               ~ 1  ~ 99
            ^(a*)*(b?){3}$                                           ~ 5  ~ 6
            """)
    void aPatternIsMetWithinItsLengths(String pattern, int least, int most) {
        Schema schema = SampleSchemas.schema(Json.compact(Json.object()
                .put("type", "string")
                .put("pattern", pattern)
                .put("minLength", least)
                .put("maxLength", most)));
        assertThat(schema.keywords().has("pattern")).isTrue();
        assertThat(SampleSchemas.values(schema)).allMatch(schema::allows);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date",
                "time",
                "date-time",
                "duration",
                "uuid",
                "email",
                "idn-email",
                "byte",
                "regex",
                "uri",
                "uri-reference",
                "iri",
                "iri-reference",
                "uri-template",
                "hostname",
                "idn-hostname",
                "ipv4",
                "ipv6",
                "json-pointer",
                "relative-json-pointer"
            })
    void everyEnforcedFormatIsMet(String format) {
        assertThat(SampleSchemas.values(SampleSchemas.schema("{type: string, minLength: 1, format: " + format + "}")))
                .allMatch(FormatValidators.forName(format).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: integer, minimum: 1, maximum: 6, multipleOf: 7}     | no integer that meets multipleOf lies within its bounds
            {type: integer, format: int8, minimum: 128}                | no integer lies within its bounds
            {type: string, minLength: 3, maxLength: 2}                 | minLength is 3, but maxLength is 2
            {type: string, minLength: 2000000000}                      | above the limit
            {type: string, pattern: '^a{9}$', maxLength: 2}            | the pattern ^a{9}$ and maxLength 2
            {type: string, pattern: '^(a{99999}){99999}$'}             | no text was found
            {allOf: [{type: string}, {type: integer}]}                 | no type is allowed by all
            {type: string, enum: [1, 2]}                               | no value of its enum
            {type: array, minItems: 2000000000}                        | within the limit
            {type: array, minItems: 3, uniqueItems: true, items: {type: boolean}} | too few different values
            {oneOf: [{type: string}, {type: string}]}                  | meets "oneOf"
            {type: object, required: [next], properties: {next: @It}}  | requires itself recursively, with no end
            {type: object, required: [a], additionalProperties: false} | a value for $.a: its schema allows no value
            """)
    void whatNothingSatisfiesIsReportedWithItsLineAndCause(String yaml, String cause) {
        assertThatThrownBy(() -> SampleSchemas.value(SampleSchemas.schema(yaml)))
                .isInstanceOf(UnsatisfiableSchemaException.class)
                .hasMessageContaining("spec:5: ")
                .hasMessageContaining(cause);
    }
}
