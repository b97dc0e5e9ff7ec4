package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.spec.Spec;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
    private static final Spec SPEC = SmallSpecs.schemas("3.1.0", """
            Root:
              required: [name]
              properties:
                name: {type: string}
                year: {type: integer}
                pin: {type: string, format: password, minLength: 20}
                vault: {writeOnly: true, properties: {code: {type: integer}}}
                iban: {type: integer}
                inner: {type: object}
            """);

    @Test
    void violationsReadAsATableWithTheSpecsLines() {
        assertThat(Validator.of(SPEC)
                        .validate(SmallSpecs.post("{\"year\": \"1519\"}"))
                        .toString())
                .isEqualTo("""
                $.year  expected an integer, got "1519"       (spec:9, type)
                $.name  expected a string, but it is missing  (spec:6, required)""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"pin\": \"hunter2\"}",
                "{\"vault\": {\"code\": \"hunter2\"}}",
                "{\"iban\": \"hunter2\"}",
                "{\"name\": {\"pin\": \"hunter2\"}}",
                "{\"pin\": hunter2}",
                "{\"inner\": \"{\\\"pin\\\": \\\"hunter2\\\"}\"}"
            })
    void aViolationNeverShowsASecret(String body) {
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.of(SPEC), settings("parley.redact", "IBAN"));
        assertThat(validator.validateRequest(SmallSpecs.post(body)).violations().toString())
                .contains("expected")
                .doesNotContain("hunter2");
    }

    @Test
    void aRuleCanBecomeAWarningForAllOperationsOrOne() {
        Spec spec = SmallSpecs.spec(
                "3.1.0",
                "paths: {/x: {parameters: [{name: p, in: query, required: true}], get: {operationId: a}, put: {operationId: b}}}");
        Validator forOne = Validator.of(spec).warnOn("missing-parameter", "a");
        assertThat(SmallSpecs.verdict(forOne.validate(Request.of("GET", "/x"))))
                .isEqualTo("missing-parameter? query parameter p");
        assertThat(forOne.validate(Request.of("PUT", "/x")).isValid()).isFalse();
        assertThat(forOne.warnOn("missing-parameter")
                        .validate(Request.of("PUT", "/x"))
                        .isValid())
                .isTrue();
        OpenApiValidator bySetting =
                OpenApiValidator.of(OpenApiSpec.of(spec), settings("parley.warn", "format, missing-parameter@b"));
        assertThat(bySetting.validateRequest(Request.of("PUT", "/x")).isValid()).isTrue();
        assertThat(bySetting.validateRequest(Request.of("GET", "/x")).isValid()).isFalse();
    }

    @Test
    void anUnknownCodeNamesTheNearest() {
        assertThatThrownBy(() -> Validator.of(SPEC).warnOn("maxLength")).hasMessageContaining("\"max-length\"");
    }

    @Test
    void manyWarningsDoNotCrowdOutAnError() {
        Spec spec =
                SmallSpecs.schemas("3.1.0", "Root: {items: {properties: {id: {readOnly: true}, n: {type: integer}}}}");
        Validation validation =
                Validator.of(spec).validate(SmallSpecs.post("[" + "{\"id\": 1},".repeat(5_000) + "{\"n\": \"a\"}]"));
        assertThat(validation.isValid()).isFalse();
        assertThat(validation.violations()).hasSizeLessThan(1_010);
    }

    private static ProjectContext settings(String key, String value) {
        return ProjectContext.ofProcess()
                .overriddenBy(name -> Optional.of(value).filter(any -> name.equals(key)));
    }

    @Test
    void theCodeOfEveryConstantIsKnown() throws IllegalAccessException {
        List<Object> codes = new ArrayList<>();
        for (Field constant : ViolationCodes.class.getFields()) {
            if (constant.getType() == String.class) {
                codes.add(constant.get(null));
            }
        }
        assertThat(codes).hasSizeGreaterThan(10).isSubsetOf(ViolationCodes.ALL);
    }
}
